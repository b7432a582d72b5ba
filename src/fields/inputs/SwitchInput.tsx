"use client";

import type { ReactNode } from "react";
import { useToggle, type CheckboxInputProps } from "./choice/useToggle.js";
import { formInput } from "./formInput.js";

/** On or off, as a switch. */
export const SwitchInput = /* @__PURE__ */ formInput(function SwitchInput(
  props: CheckboxInputProps,
): ReactNode {
  return useToggle("SwitchInput", props, "switch");
});
