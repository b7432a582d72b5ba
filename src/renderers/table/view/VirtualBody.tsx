"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useTableElements } from "../../../ui/tableElements.js";
import { guess, type Measures, type VirtualRows } from "./useVirtualWindow.js";
import { watchSize } from "./watchSize.js";

interface VirtualBodyProps {
  virtual: VirtualRows;
  /** Changes when the rows may have other heights. */
  contentKey: unknown;
  children: ReactNode;
}

const scrollerOf = (body: Element | null): Element | null | undefined =>
  body?.closest(".ft-table-scroller");

/** The height of each drawn row, with its details. */
function rowHeights(body: HTMLTableSectionElement): number[] {
  const heights: number[] = [];
  for (const row of body.rows) {
    const height = parseFloat(getComputedStyle(row).height) || 0;
    if (row.matches(".ft-table-row")) heights.push(height);
    if (row.matches(".ft-table-details")) heights.push((heights.pop() ?? 0) + height);
  }
  return heights;
}

function remeasure(before: Measures, heights: number[], start: number, viewport: number): Measures {
  const lowest = Math.min(...heights);
  if (!(lowest > 0 && lowest < Infinity)) return before;
  const rowHeight = before === guess ? lowest : Math.min(lowest, before.rowHeight);
  const extras = new Map(before.extras);
  let isChanged =
    before === guess || rowHeight < before.rowHeight - 0.5 || viewport !== before.viewport;
  heights.forEach((height, offset) => {
    const extra = height - rowHeight;
    if (Math.abs(extra - (extras.get(start + offset) ?? 0)) < 1) return;
    extras.set(start + offset, extra);
    isChanged = true;
  });
  return isChanged ? { rowHeight, extras, viewport } : before;
}

/** Columns take their widths from the rows in view, and would twitch as those change. */
function holdColumnWidths(scroller: Element): void {
  const cells = [
    ...(scroller.querySelector<HTMLTableRowElement>("thead > tr:last-child")?.cells ?? []),
  ];
  const widths = cells.map((cell) => cell.offsetWidth);
  const isScrolling = scroller.scrollWidth > scroller.clientWidth;
  cells.forEach((cell, index) => {
    // A table that fits must stay free to take room from one column for another.
    cell.style.setProperty(isScrolling ? "--ft-held-min" : "--ft-held", `${widths[index]}px`);
  });
}

/** WebKit glides to either end, and gives up when the rows change on the way. */
function jumpToEnds(event: Event): void {
  const { target } = event;
  if (!(event instanceof KeyboardEvent && target instanceof Element)) return;
  if (target !== event.currentTarget || (event.key !== "Home" && event.key !== "End")) return;
  event.preventDefault();
  target.scrollTo({ top: event.key === "End" ? target.scrollHeight : 0, behavior: "instant" });
}

function Spacer({ height }: { height: number }): ReactNode {
  const { TableRow } = useTableElements();
  return height > 0 && <TableRow aria-hidden="true" style={{ height }} />;
}

export function VirtualBody({ virtual, contentKey, children }: VirtualBodyProps): ReactNode {
  const bodyRef = useRef<HTMLTableSectionElement>(null);
  const { TableBody } = useTableElements();
  const { start, end, before, after, measures, setMeasures, setScrollTop } = virtual;

  const measure = useStableCallback(() => {
    const body = bodyRef.current;
    const scroller = scrollerOf(body);
    if (!body || !scroller) return;
    setMeasures(remeasure(measures, rowHeights(body), start, scroller.clientHeight));
  });
  // WebKit falls back to the top when every row is replaced at once.
  const lastTop = useRef(0);
  useLayoutEffect(() => {
    const scroller = scrollerOf(bodyRef.current);
    if (start > 0 && scroller?.scrollTop === 0) scroller.scrollTop = lastTop.current;
  }, [start]);
  useLayoutEffect(measure, [measure, start, end, contentKey]);

  useLayoutEffect(() => {
    const body = bodyRef.current;
    const scroller = scrollerOf(body);
    if (!body || !scroller) return undefined;
    const follow = (): void => {
      lastTop.current = scroller.scrollTop;
      holdColumnWidths(scroller);
      setScrollTop(scroller.scrollTop);
    };
    scroller.addEventListener("scroll", follow, { passive: true });

    scroller.addEventListener("keydown", jumpToEnds);
    const stop = watchSize([scroller, body], measure);
    return () => {
      scroller.removeEventListener("scroll", follow);
      scroller.removeEventListener("keydown", jumpToEnds);
      stop();
    };
  }, [measure, setScrollTop]);

  // A server's markup can be scrolled before it is hydrated.
  useEffect(() => setScrollTop(scrollerOf(bodyRef.current)?.scrollTop ?? 0), [setScrollTop]);

  return (
    <TableBody ref={bodyRef} className="ft-table-body">
      <Spacer height={before} />
      {children}
      <Spacer height={after} />
    </TableBody>
  );
}
