"use client";

import { useState } from "react";
import { useStableCallback } from "./useStableCallback.js";

/** The prop where there is one, and else state of our own. Either way `onChange` hears of changes. */
export function useControlled<Value>(
  prop: Value | undefined,
  initial: Value,
  onChange: ((value: Value) => void) | undefined,
): [Value, (value: Value) => void] {
  const [own, setOwn] = useState(initial);
  const change = useStableCallback((value: Value) => {
    if (prop === undefined) setOwn(value);
    onChange?.(value);
  });
  return [prop ?? own, change];
}
