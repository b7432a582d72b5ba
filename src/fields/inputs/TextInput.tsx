"use client";

import type { ReactNode } from "react";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** One line of text. */
export const TextInput = /* @__PURE__ */ formInput(function TextInput(
  props: TextInputProps,
): ReactNode {
  const { field } = useTextState(props, stringRules("TextInput", props));
  return <Field {...field} />;
});
