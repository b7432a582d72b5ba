"use client";

import type { ReactNode } from "react";
import { classes } from "../../ui/classes.js";
import { withRef } from "../../ui/withRef.js";
import type { LookProps, NativeInputProps, StateProps } from "./props.js";
import { surfaceAttributes } from "./surface.js";

export interface InputProps extends StateProps, LookProps, NativeInputProps {
  /** Draws its own box. Inside an `InputWrapper`, the wrapper draws it. @default true */
  enclosed?: boolean;
}

export function drawInput(props: InputProps): ReactNode {
  const {
    size,
    stretch,
    invalid,
    bezel,
    nude,
    underline,
    enclosed = true,
    emphasize,
    type = "text",
    className,
    ...attributes
  } = props;
  const { disabled } = attributes;
  return (
    <input
      aria-invalid={invalid || undefined}
      {...(enclosed &&
        surfaceAttributes({ size, stretch, invalid, disabled, bezel, nude, underline }))}
      data-emphasize={emphasize || undefined}
      {...attributes}
      type={type}
      className={classes(enclosed ? "ft-input ft-control ft-root" : "ft-input", className)}
    />
  );
}

/** The native control. */
export const Input = /* @__PURE__ */ withRef(function Input(props: InputProps): ReactNode {
  return drawInput(props);
});
