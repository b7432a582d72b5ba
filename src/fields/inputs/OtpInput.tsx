"use client";

import type { ReactNode } from "react";
import { CodeField } from "../textfield/CodeField.js";
import { formInput } from "./formInput.js";
import type { PinInputProps } from "./PinInput.js";
import { useCodeState } from "./state/useCodeState.js";

/** A one-time code of digits. */
export const OtpInput = /* @__PURE__ */ formInput(function OtpInput(
  props: PinInputProps,
): ReactNode {
  const limits = { length: props.length ?? 6, digitsOnly: true };
  const { field, ...code } = useCodeState("OtpInput", props, limits);
  return <CodeField {...field} {...code} alignCenter={props.alignCenter} />;
});
