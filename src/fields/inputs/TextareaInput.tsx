"use client";

import type { ReactNode } from "react";
import { Multiline, type MultilineLook } from "../textfield/Multiline.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

export interface TextareaInputProps extends TextInputProps, MultilineLook {}

/** Several lines of text. Enter starts a new line, and qualifiers are not shown. */
export const TextareaInput = /* @__PURE__ */ formInput(function TextareaInput(
  props: TextareaInputProps,
): ReactNode {
  const { field } = useTextState(props, stringRules("TextareaInput", props));
  return (
    <Multiline
      {...field}
      extent={props.extent}
      resizeHorizontal={props.resizeHorizontal ?? !props.stretch}
      resizeVertical={props.resizeVertical}
    />
  );
});
