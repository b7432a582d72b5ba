import type { HTMLAttributes } from "react";
import { classes } from "../../../ui/classes.js";
import type { DataAttributes } from "../../textfield/props.js";
import { surfaceAttributes } from "../../textfield/surface.js";
import type { Frame } from "./frame.js";

/** The attributes of the outermost element of an input that is more than one box. */
export function outerProps(
  ownClass: string,
  props: Frame,
  look: DataAttributes = {},
): Pick<HTMLAttributes<HTMLElement>, "className" | "style"> {
  return {
    ...surfaceAttributes(props),
    ...look,
    className: classes(`${ownClass} ft-root`, props.className),
    style: props.style,
  };
}
