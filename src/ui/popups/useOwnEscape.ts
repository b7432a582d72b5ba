"use client";

import { useEffect } from "react";
import { useStableCallback } from "../hooks/useStableCallback.js";

/**
 * Marks an Escape as handled before a dialog around the component can act on it. Radix listens on
 * the document as the event comes down, before any React handler, and so this listens on the
 * window. Radix and the native dialog both leave a handled event alone.
 */
export function useOwnEscape(
  isActive: boolean,
  /** Says whether the component will act on the key, given the element that has the focus. */
  isOwn: (target: Node, event: KeyboardEvent) => boolean,
): void {
  const onKeyDown = useStableCallback((event: KeyboardEvent) => {
    if (event.key !== "Escape" || !(event.target instanceof Node)) return;
    if (isOwn(event.target, event)) event.preventDefault();
  });
  useEffect(() => {
    if (!isActive) return undefined;
    window.addEventListener("keydown", onKeyDown, { capture: true });
    return () => window.removeEventListener("keydown", onKeyDown, { capture: true });
  }, [isActive, onKeyDown]);
}
