"use client";

import type { ReactNode } from "react";
import { useToggle, type CheckboxInputProps } from "./choice/useToggle.js";

/** On or off, as a switch. */
export function SwitchInput(props: CheckboxInputProps): ReactNode {
  return useToggle("SwitchInput", props, "switch");
}

SwitchInput.isFormInput = true;
