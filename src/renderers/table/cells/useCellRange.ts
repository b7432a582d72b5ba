"use client";

import { useRef, useState, type RefObject } from "react";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { useOwnEscape } from "../../../ui/popups/useOwnEscape.js";
import {
  clampPlace,
  cornersOf,
  isSingle,
  placeAfter,
  type CellRange,
  type Place,
} from "./range.js";
import { cellAt, type DrawnCell, type Sheet } from "./Sheet.js";
import { useListener } from "./useListener.js";

const origin: Place = { line: 0, track: 0 };
const controls = "a, button, input, select, textarea, label, .ft-table-editor";

/** Whether keys and the clipboard are the range's, and not those of a control inside a cell. */
export function holdsFocus(scroller: HTMLElement, cells: readonly DrawnCell[]): boolean {
  return scroller.matches(":focus") || cells.some(({ element }) => element.matches(":focus"));
}

/** Scrolls a virtual table towards a line that isn't drawn. Each draw then comes closer. */
function scrollTowards(
  scroller: HTMLElement,
  line: number,
  cells: readonly DrawnCell[],
  lines: number,
): void {
  const middle = ((cells[0]?.line ?? 0) + (cells.at(-1)?.line ?? 0)) / 2;
  scroller.scrollTop += ((line - middle) * scroller.scrollHeight) / lines;
}

/** Written to the DOM, so that moving redraws no row, and a table without ranges pays nothing. */
function paint(cells: readonly DrawnCell[], range: CellRange | undefined): void {
  const stop = (range && cellAt(cells, range.head)) ?? cells[0];
  const [first, last] = range ? cornersOf(range) : [];
  for (const cell of cells) {
    const { element, line, track, end } = cell;
    const isInside =
      first &&
      last &&
      line >= first.line &&
      line <= last.line &&
      end > first.track &&
      track <= last.track;
    element.tabIndex = cell === stop ? 0 : -1;
    if (isInside) element.setAttribute("aria-selected", "true");
    else element.removeAttribute("aria-selected");
    element.toggleAttribute("data-in-range", Boolean(isInside && range && !isSingle(range)));
  }
}

/** Enter opens a cell's editor, or else uses its control, or else clicks its row. */
function activate({ element }: DrawnCell): void {
  const control =
    element.querySelector<HTMLElement>("[data-edit-cell]") ??
    element.querySelector<HTMLElement>("a[href], button, input");
  (control ?? element).click();
}

/** The cell that has the focus, and the range from it, moved by keys and by the pointer. */
export function useCellRange<Row extends object>(
  scrollerRef: RefObject<HTMLElement | null>,
  sheet: Sheet<Row>,
  viewKey: string,
): CellRange | undefined {
  const [held, setHeld] = useState<CellRange & { viewKey: string }>();
  const range =
    held?.viewKey === viewKey && sheet.lines > 0
      ? { anchor: clampPlace(held.anchor, sheet), head: clampPlace(held.head, sheet) }
      : undefined;
  const isWide = range !== undefined && !isSingle(range);
  const wantsFocus = useRef(false);
  const focused = useRef<HTMLElement>(undefined);
  const isDragging = useRef(false);

  function moveTo(head: Place, anchor = head): void {
    wantsFocus.current = true;
    setHeld({ anchor, head, viewKey });
  }
  const cellOf = ({ target }: Event, scroller: HTMLElement): DrawnCell | undefined =>
    sheet
      .cellsIn(scroller)
      .find(({ element }) => target instanceof Node && element.contains(target));

  useLayoutEffect(() => {
    const scroller = scrollerRef.current;
    if (!scroller) return;
    const cells = sheet.cellsIn(scroller);
    paint(cells, range);
    const head = range && cellAt(cells, range.head);
    if (wantsFocus.current && head) {
      head.element.focus({ preventScroll: true });
      // Focusing alone would put a cell that was out of sight in the middle. jsdom can't scroll.
      head.element.scrollIntoView?.({ block: "nearest", inline: "nearest" });
    } else if (wantsFocus.current && range && !sheet.isBehind) {
      scrollTowards(scroller, range.head.line, cells, sheet.lines);
    }
    wantsFocus.current &&= range !== undefined && !head;

    // A row that is scrolled away takes the focus with it.
    if (focused.current?.isConnected !== false) return;
    focused.current = undefined;
    const { activeElement, body } = scroller.ownerDocument;
    if (activeElement === body) scroller.focus({ preventScroll: true });
  });

  useListener(scrollerRef, "focusin", (event, scroller) => {
    const cell = cellOf(event, scroller);
    focused.current = cell?.element;
    if (!cell || wantsFocus.current) return;
    const isHead = range && cellAt([cell], range.head);
    if (!isHead) setHeld({ anchor: cell, head: cell, viewKey });
    // An editor that closes hands the focus to its button, and arrow keys need it on the cell.
    if (event.target instanceof Element && event.target.matches("[data-edit-cell]"))
      cell.element.focus();
  });

  useOwnEscape(isWide, (target) => Boolean(scrollerRef.current?.contains(target)));
  useListener(
    scrollerRef,
    "keydown",
    (event: KeyboardEvent, scroller) => {
      const cells = sheet.cellsIn(scroller);
      const [firstCell] = cells;
      if (!firstCell || event.altKey || !holdsFocus(scroller, cells)) return;
      const { key, shiftKey } = event;
      const withControl = event.ctrlKey || event.metaKey;
      const { lines, tracks } = sheet;
      const pageLines =
        Math.floor(scroller.clientHeight / (firstCell.element.offsetHeight || 1)) - 2;
      const isMirrored = getComputedStyle(scroller).direction === "rtl";
      const extent = { lines, tracks, pageLines: Math.max(pageLines, 1), isMirrored };
      const { anchor, head } = range ?? { anchor: firstCell, head: firstCell };
      const next = placeAfter(key, withControl, head, extent);
      const cell = cellAt(cells, head);

      if (next) moveTo(next, shiftKey ? anchor : next);
      else if (withControl && key === "a") moveTo(origin, { line: lines - 1, track: tracks - 1 });
      else if (key === "Escape" && isWide) moveTo(head);
      else if (range && cell && ["Enter", "F2", " "].includes(key)) activate(cell);
      else return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );

  useListener(scrollerRef, "mousedown", (event: MouseEvent, scroller) => {
    const cell = cellOf(event, scroller);
    const isOnControl = event.target instanceof Element && event.target.closest(controls);
    isDragging.current = cell !== undefined && !isOnControl && event.button === 0;
    if (!cell || !isDragging.current) return;
    // Shift would also select the text in between.
    if (event.shiftKey) event.preventDefault();
    moveTo(cell, event.shiftKey ? range?.anchor : cell);
  });
  useListener(scrollerRef, "mouseover", (event: MouseEvent, scroller) => {
    isDragging.current &&= event.buttons === 1;
    const cell = isDragging.current && cellOf(event, scroller);
    if (!cell || !range || cellAt([cell], range.head)) return;
    getSelection()?.removeAllRanges();
    moveTo(cell, range.anchor);
  });
  // The click that ends a drag is no click on a row.
  useListener(
    scrollerRef,
    "click",
    (event) => {
      if (isWide && isDragging.current) event.stopPropagation();
      isDragging.current = false;
    },
    { capture: true },
  );

  return range;
}
