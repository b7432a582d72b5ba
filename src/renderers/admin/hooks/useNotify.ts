"use client";

import { useCallback } from "react";
import { toProviderError } from "../../../data/providers/errors.js";
import { useAdmin } from "../state/context.js";

/** Gives a function that shows a toast. With an `error`, it says why and stays until it is dismissed. */
export function useNotify(): (text: string, options?: { error?: unknown }) => void {
  const { notices } = useAdmin();
  return useCallback(
    (text, { error } = {}) =>
      notices.add({ text, failure: error === undefined ? undefined : toProviderError(error) }),
    [notices],
  );
}
