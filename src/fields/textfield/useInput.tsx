"use client";

import type { ReactNode } from "react";
import type { InputProps } from "./Input.js";
import { InputAddOn, type InputAddOnProps } from "./InputAddOn.js";
import { InputQualifier, type InputQualifierProps } from "./InputQualifier.js";
import type { InputWrapperProps } from "./InputWrapper.js";
import type { FieldProps, FrameProps } from "./props.js";

interface SlotOptions {
  /** Props for each qualifier. */
  qualifierProps?: InputQualifierProps;
  /** Props for each add-on. */
  addOnProps?: InputAddOnProps;
}

export interface InputGetters {
  /** Gives the props of the `InputWrapper`. */
  getWrapperProps: (own?: InputWrapperProps) => InputWrapperProps;
  /** Gives the props of the `Input`. */
  getInputProps: (own?: InputProps) => InputProps;
  /** Gives the props of an `InputQualifier`. */
  getQualifierProps: (own?: InputQualifierProps) => InputQualifierProps;
  /** The add-on and the qualifier that go before the input, in order. */
  getStartSlots: (options?: SlotOptions) => ReactNode;
  /** The qualifier and the add-on that go after the input, in order. */
  getEndSlots: (options?: SlotOptions) => ReactNode;
}

function isPresent(node: ReactNode): boolean {
  return Boolean(node) || node === 0;
}

/** Separates the props that draw a field's box from those meant for its native control. */
export function withoutFrame<Props extends FrameProps & Pick<FieldProps, "className" | "style">>(
  props: Props,
): Omit<Props, Exclude<keyof FrameProps, "disabled"> | "className" | "style"> {
  const {
    size,
    stretch,
    invalid,
    bezel,
    nude,
    underline,
    emphasize,
    qualifierStart,
    qualifierEnd,
    addOnStart,
    addOnEnd,
    swapSlots,
    wrapperProps,
    className,
    style,
    ...native
  } = props;
  return native;
}

/** Splits a field's props between its wrapper and its input. Native attributes go to the input. */
export function useInput(props: FieldProps = {}): InputGetters {
  const { size = "m", stretch, invalid, disabled, bezel, nude, underline, emphasize } = props;

  function slots(side: "Start" | "End", options: SlotOptions = {}): ReactNode {
    const qualifier = props[`qualifier${side}`];
    const addOn = props[`addOn${side}`];
    if (!isPresent(qualifier) && !isPresent(addOn)) return null;
    const pair = [
      isPresent(addOn) && (
        <InputAddOn key="addOn" {...options.addOnProps}>
          {addOn}
        </InputAddOn>
      ),
      isPresent(qualifier) && (
        <InputQualifier key="qualifier" size={size} {...options.qualifierProps}>
          {qualifier}
        </InputQualifier>
      ),
    ];
    return (side === "End") === Boolean(props.swapSlots) ? pair : pair.toReversed();
  }

  return {
    getWrapperProps: (own) => ({
      size,
      stretch,
      invalid,
      disabled,
      bezel,
      nude,
      underline,
      hasEndSlot: isPresent(props.qualifierEnd) || isPresent(props.addOnEnd),
      className: props.className,
      style: props.style,
      ...props.wrapperProps,
      ...own,
    }),
    getInputProps: (own) => ({
      ...withoutFrame(props),
      size,
      stretch,
      invalid,
      emphasize,
      enclosed: false,
      ...own,
    }),
    getQualifierProps: (own) => ({ size, ...own }),
    getStartSlots: (options) => slots("Start", options),
    getEndSlots: (options) => slots("End", options),
  };
}
