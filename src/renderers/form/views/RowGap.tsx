"use client";

import { useRef, type ReactNode } from "react";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import type { Gap } from "./useDrawnRows.js";

interface RowGapProps {
  gap: Gap;
  /** Each row is one line of inputs. */
  isSimple: boolean;
}

function drawWhenNear(element: Element, draw: () => void): () => void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) draw();
    },
    { rootMargin: "100% 0px" },
  );
  observer.observe(element);

  // Tab must find the next row, though a scrolling box around the form may be hiding the gap.
  const item = element.closest("[data-gap]") ?? element;
  const list = item.parentElement;
  function onFocus({ target }: FocusEvent): void {
    const neighbours = [item.previousElementSibling, item.nextElementSibling];
    if (target instanceof Node && neighbours.some((row) => row?.contains(target))) draw();
  }
  list?.addEventListener("focusin", onFocus);

  return () => {
    observer.disconnect();
    list?.removeEventListener("focusin", onFocus);
  };
}

/** Keeps the room of some rows, and has them drawn when the view or the focus comes near. */
export function RowGap({ gap, isSimple }: RowGapProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const draw = useStableCallback(gap.draw);
  useLayoutEffect(() => {
    // jsdom, where apps test, has no view.
    if (typeof IntersectionObserver === "undefined") return draw();
    return ref.current ? drawWhenNear(ref.current, draw) : undefined;
  }, [draw]);

  const rowHeight = isSimple ? "var(--ft-height-m) + var(--ft-space-2)" : "10rem";
  const blockSize = `calc(${gap.rows.length} * (${rowHeight}))`;
  return <div ref={ref} style={{ blockSize }} />;
}
