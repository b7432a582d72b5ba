"use client";

import { useEffect, useRef, type RefObject } from "react";

/** Whether what had the focus has been removed or hidden. */
export function isFocusLost(): boolean {
  const { activeElement, body } = document;
  return !activeElement || activeElement === body || activeElement.closest("[hidden]") !== null;
}

/** For an element that takes the place of controls, one of which may have had the focus. */
export function useTakeLostFocus(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isFocusLost()) ref.current?.focus({ preventScroll: true });
  }, []);
  return ref;
}
