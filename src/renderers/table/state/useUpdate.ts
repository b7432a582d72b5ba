"use client";

import { useInsertionEffect, useRef } from "react";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";

export type Update<Value> = (change: (current: Value) => Value) => void;

/** Lets several changes in one handler build on each other. Returning `current` changes nothing. */
export function useUpdate<Value>(value: Value, onChange: (value: Value) => void): Update<Value> {
  const pending = useRef<Value>(undefined);
  function forget(): void {
    pending.current = undefined;
  }
  useInsertionEffect(forget);

  return useStableCallback((change) => {
    const current = pending.current ?? value;
    const next = change(current);
    if (next === current) return;
    pending.current = next;
    // An app that holds the value may ignore the change, and then no render follows.
    queueMicrotask(forget);
    onChange(next);
  });
}
