"use client";

import { useContext, type ReactNode } from "react";
import { classes } from "../../ui/classes.js";
import { withRef } from "../../ui/withRef.js";
import type { LookProps, NativeInputProps, StateProps } from "./props.js";
import { SegmentedInput } from "./SegmentedInput.js";
import { surfaceAttributes } from "./surface.js";
import { WrapperContext } from "./wrapperContext.js";

export interface InputProps extends StateProps, LookProps, NativeInputProps {
  /** Draws its own box. @default true, except inside an `InputWrapper` */
  enclosed?: boolean;
}

const segmentedTypes = /* @__PURE__ */ new Set(["date", "time", "datetime-local"]);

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
  const isSegmented = segmentedTypes.has(type) || "data-segmented" in attributes;
  const Element = isSegmented && attributes.value != null ? SegmentedInput : "input";
  return (
    <Element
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
  const wrapper = useContext(WrapperContext);
  const { enclosed = wrapper === undefined } = props;
  return drawInput({ ...props, enclosed, disabled: wrapper === "disabled" || props.disabled });
});
