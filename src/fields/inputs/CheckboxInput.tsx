"use client";

import type { ReactNode } from "react";
import { useToggle, type CheckboxInputProps } from "./choice/useToggle.js";

export type { CheckboxInputProps };

/** Yes or no, as a box to tick. */
export function CheckboxInput(props: CheckboxInputProps): ReactNode {
  return useToggle("CheckboxInput", props);
}

CheckboxInput.isFormInput = true;
