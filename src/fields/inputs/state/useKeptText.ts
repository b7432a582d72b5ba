"use client";

import { createContext, useContext, useRef } from "react";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";

/** Unreadable text by the kind of input, for a host whose input comes and goes, as in a table's cell. */
export const KeptTexts = createContext<Map<string, string> | undefined>(undefined);

/** Unreadable text is in no value, so the host keeps it, and it is put back on the next mount. */
export function useKeptText(
  kind: string,
  unreadable: string | undefined,
  restore: (text: string) => void,
): void {
  const texts = useContext(KeptTexts);
  // One effect, with no list of dependencies: a large form pays for each hook a thousand times.
  const last = useRef<{ unreadable: string | undefined }>(undefined);
  useLayoutEffect(() => {
    if (!texts || (last.current && last.current.unreadable === unreadable)) return;
    const kept = last.current ? undefined : texts.get(kind);
    last.current = { unreadable };
    if (unreadable === undefined) texts.delete(kind);
    else texts.set(kind, unreadable);
    if (kept !== undefined) restore(kept);
  });
}
