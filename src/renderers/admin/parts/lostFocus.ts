"use client";

import { useEffect, useRef, type RefObject } from "react";

/** Whether what had the focus has been removed or hidden. */
export function isFocusLost(): boolean {
  const { activeElement, body } = document;
  return !activeElement || activeElement === body || activeElement.closest("[hidden]") !== null;
}

/** Calls `onLost` if the focus is lost, or later if what has it now is removed while it still has it. */
export function watchFocus(onLost: () => void): void {
  if (isFocusLost()) return onLost();
  const holder = document.activeElement;
  const observer = new MutationObserver(() => {
    if (document.activeElement === holder) return;
    observer.disconnect();
    if (!holder?.isConnected && isFocusLost()) onLost();
  });
  observer.observe(document.body, { childList: true, subtree: true });
}

/** For an element that takes the place of controls, one of which may have had the focus. */
export function useTakeLostFocus(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isFocusLost()) ref.current?.focus({ preventScroll: true });
  }, []);
  return ref;
}
