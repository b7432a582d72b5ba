"use client";

import { editMasked, isNumericMask } from "../../values/masks.js";
import type { NativeInputProps } from "./props.js";
import { useRewrite } from "./useRewrite.js";

/** The props that hold an input to a mask. */
export function useMask(props: NativeInputProps, mask: string): NativeInputProps {
  const handlers = useRewrite(props, (...edit) => editMasked(mask, ...edit));
  return {
    ...handlers,
    inputMode: props.inputMode ?? (isNumericMask(mask) ? "numeric" : undefined),
    spellCheck: props.spellCheck ?? false,
  };
}
