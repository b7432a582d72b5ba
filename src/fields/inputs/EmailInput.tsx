"use client";

import type { ReactNode } from "react";
import { Email } from "../textfield/Email.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** An email address. */
export const EmailInput = /* @__PURE__ */ formInput(function EmailInput(
  props: TextInputProps,
): ReactNode {
  const { field } = useTextState(props, stringRules("EmailInput", props));
  return <Email {...field} />;
});
