"use client";

import type { ReactNode } from "react";
import { Numeric } from "../textfield/Numeric.js";
import { useRewrite } from "../textfield/useRewrite.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { useCodeState } from "./state/useCodeState.js";

/** A string of up to 18 digits, or of up to `maxLength`: an account number, not a quantity. */
export const DigitsInput = /* @__PURE__ */ formInput(function DigitsInput(
  props: TextInputProps,
): ReactNode {
  const limits = { length: props.maxLength ?? 18, digitsOnly: true };
  const { field, rewrite } = useCodeState("DigitsInput", props, limits);
  return <Numeric data-number {...field} {...useRewrite(field, rewrite)} />;
});
