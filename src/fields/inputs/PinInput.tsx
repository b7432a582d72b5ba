"use client";

import type { ReactNode } from "react";
import { CodeField } from "../textfield/CodeField.js";
import type { PinLook } from "../textfield/Pinfield.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { useCodeState } from "./state/useCodeState.js";

export interface PinInputProps extends TextInputProps, PinLook {
  /** How many characters it takes. @default 4 for a pin, 6 for a one-time code */
  length?: number;
}

/** A pin, held as a string so that leading zeros stay. */
export const PinInput = /* @__PURE__ */ formInput(function PinInput(
  props: PinInputProps,
): ReactNode {
  const { field, ...code } = useCodeState("PinInput", props, { length: props.length ?? 4 });
  return <CodeField {...field} {...code} alignCenter={props.alignCenter} />;
});
