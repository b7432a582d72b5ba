"use client";

import type { ComponentProps, ReactNode } from "react";
import { classes } from "../../ui/classes.js";
import { withRef } from "../../ui/withRef.js";
import type { Size } from "./props.js";

export interface InputQualifierProps extends ComponentProps<"span"> {
  /** The size of the field that it stands in. @default "m" */
  size?: Size;
  /** What a screen reader says in place of an icon. */
  ariaLabel?: string;
}

/** An icon or a word that hints at what a field expects. */
export const InputQualifier = /* @__PURE__ */ withRef(function InputQualifier(
  props: InputQualifierProps,
): ReactNode {
  const { size = "m", ariaLabel = props["aria-label"], className, ...attributes } = props;
  return (
    <span
      role={ariaLabel ? "img" : undefined}
      {...attributes}
      aria-label={ariaLabel}
      className={classes("ft-qualifier", className)}
      data-size={size}
    />
  );
});
