"use client";

import { useEffect, useRef } from "react";

// A native <select> that opens on mousedown swallows the mouseup.
const longestPress = 1000;

/**
 * Gives a function that runs work at once or, during a mouse press, between the release and its
 * click. An error that went away any sooner would move the target from under the pointer.
 */
export function useBeforeClick(isWanted: boolean): (work: () => void) => void {
  const pending = useRef<(() => void)[]>(undefined);

  useEffect(() => {
    if (!isWanted) return undefined;
    function onPress(): void {
      const works: (() => void)[] = (pending.current = []);
      function end(): void {
        if (pending.current === works) pending.current = undefined;
        for (const work of works.splice(0)) work();
      }
      window.addEventListener("mouseup", end, { once: true, capture: true });
      setTimeout(end, longestPress);
    }
    window.addEventListener("mousedown", onPress, true);
    return () => window.removeEventListener("mousedown", onPress, true);
  }, [isWanted]);

  return (work) => (pending.current ? void pending.current.push(work) : work());
}
