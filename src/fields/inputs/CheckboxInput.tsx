"use client";

import type { ReactNode } from "react";
import { useToggle, type CheckboxInputProps } from "./choice/useToggle.js";
import { formInput } from "./formInput.js";

export type { CheckboxInputProps };

/** Yes or no, as a box to tick. */
export const CheckboxInput = /* @__PURE__ */ formInput(function CheckboxInput(
  props: CheckboxInputProps,
): ReactNode {
  return useToggle("CheckboxInput", props);
});
