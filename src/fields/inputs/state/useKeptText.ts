"use client";

import { createContext, useContext, useState } from "react";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";

/** Unreadable text by the kind of input, for a host whose input comes and goes, as in a table's cell. */
export const KeptTexts = createContext<Map<string, string> | undefined>(undefined);

/** Unreadable text is in no value, so the host keeps it, and it is put back on the next mount. */
export function useKeptText(
  kind: string,
  unreadable: string | undefined,
  restore: (text: string) => void,
): void {
  const texts = useContext(KeptTexts);
  const [kept] = useState(() => texts?.get(kind));
  const restoreText = useStableCallback(restore);
  useLayoutEffect(() => {
    if (kept !== undefined) restoreText(kept);
  }, [kept, restoreText]);
  useLayoutEffect(() => {
    if (unreadable === undefined) texts?.delete(kind);
    else texts?.set(kind, unreadable);
  }, [texts, kind, unreadable]);
}
