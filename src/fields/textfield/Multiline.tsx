"use client";

import type { ComponentProps, ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { InputWrapper } from "./InputWrapper.js";
import type { FrameProps } from "./props.js";
import { textBoxProps, useTextBox } from "./textBox.js";
import { useInput, withoutFrame } from "./useInput.js";

export interface MultilineLook {
  /** The height of a multiline field. @default "low" */
  extent?: "low" | "mid" | "high";
  /** Lets the user change a multiline field's width, unless it has `stretch`. @default true */
  resizeHorizontal?: boolean;
  /** Lets the user change a multiline field's height. @default true */
  resizeVertical?: boolean;
}

export interface MultilineProps
  extends FrameProps, MultilineLook, Omit<ComponentProps<"textarea">, "children"> {}

const rowsByExtent = { low: 3, mid: 6, high: 10 };

function resizeOf(horizontal: boolean, vertical: boolean): string {
  if (horizontal) return vertical ? "both" : "horizontal";
  return vertical ? "vertical" : "none";
}

export const Multiline = /* @__PURE__ */ withRef(function Multiline(
  props: MultilineProps,
): ReactNode {
  const { extent = "low", resizeHorizontal = true, resizeVertical = true, ...rest } = props;
  const { size, stretch, invalid, disabled, bezel, nude, underline, addOnStart, addOnEnd } = rest;
  const { className, style, wrapperProps } = rest;
  const { getWrapperProps, getStartSlots, getEndSlots } = useInput({
    size,
    stretch,
    invalid,
    disabled,
    bezel,
    nude,
    underline,
    addOnStart,
    addOnEnd,
    className,
    style,
    wrapperProps,
  });
  const TextBox = useTextBox(rest);
  const inputProps = {
    rows: rowsByExtent[extent],
    "aria-invalid": invalid || undefined,
    ...withoutFrame(rest),
  };
  if (TextBox) {
    return (
      <TextBox
        {...textBoxProps(rest)}
        multiline
        inputProps={inputProps}
        start={getStartSlots()}
        end={getEndSlots()}
      />
    );
  }
  return (
    <InputWrapper {...getWrapperProps()} data-multiline>
      {getStartSlots()}
      <textarea
        {...inputProps}
        className="ft-input"
        data-resize={resizeOf(resizeHorizontal, resizeVertical)}
        data-emphasize={rest.emphasize || undefined}
      />
      {getEndSlots()}
    </InputWrapper>
  );
});
