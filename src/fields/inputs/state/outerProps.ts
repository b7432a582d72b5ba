import type { HTMLAttributes } from "react";
import type { DataAttributes } from "../../textfield/props.js";
import { classes, surfaceAttributes } from "../../textfield/surface.js";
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
