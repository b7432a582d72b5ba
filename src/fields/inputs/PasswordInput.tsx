"use client";

import type { ReactNode } from "react";
import { Password } from "../textfield/Password.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** A secret, with a button that reveals it. */
export const PasswordInput = /* @__PURE__ */ formInput(function PasswordInput(
  props: TextInputProps,
): ReactNode {
  const { field } = useTextState(props, stringRules("PasswordInput", props));
  return <Password {...field} />;
});
