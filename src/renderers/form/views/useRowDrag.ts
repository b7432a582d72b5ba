"use client";

import { useEffect, useRef, type PointerEvent as ReactPointerEvent } from "react";
import { flushSync } from "react-dom";

/** The neighbour whose middle the pointer has passed: -1 above, 1 below, or 0. */
function stepFor(row: Element, y: number): number {
  const [above, below] = [row.previousElementSibling, row.nextElementSibling].map((neighbour) => {
    const box = neighbour?.matches("[data-movable]")
      ? neighbour.getBoundingClientRect()
      : undefined;
    return box && box.top + box.height / 2;
  });
  if (above !== undefined && y < above) return -1;
  return below !== undefined && y > below ? 1 : 0;
}

/** Gives a grip's pointer handler. The row changes places with each neighbour that it is dragged past. */
export function useRowDrag(move: (step: number) => void): (event: ReactPointerEvent) => void {
  const drag = useRef<AbortController>(undefined);
  useEffect(() => () => drag.current?.abort(), []);

  return (event) => {
    const row = event.currentTarget.closest("[data-movable]");
    if (!row || event.button !== 0) return;
    event.preventDefault();
    const controller = new AbortController();
    const { signal } = controller;
    drag.current = controller;
    row.setAttribute("data-dragging", "");
    signal.addEventListener("abort", () => row.removeAttribute("data-dragging"));

    // Listening on the window, because a row that is moved in the DOM loses its pointer capture.
    const follow = ({ clientY }: PointerEvent): void => {
      const step = stepFor(row, clientY);
      if (step === 0) return;
      // A quick drag passes several rows between two events.
      for (let left = row.parentElement?.childElementCount ?? 0; left > 0; left--) {
        flushSync(() => move(step));
        if (stepFor(row, clientY) !== step) return;
      }
    };
    window.addEventListener("pointermove", follow, { signal });
    window.addEventListener("pointerup", () => controller.abort(), { signal });
    window.addEventListener("pointercancel", () => controller.abort(), { signal });
  };
}
