import type {
  ColumnOrderState,
  ColumnPinningState,
  ColumnSizingState,
  ColumnVisibilityState,
} from "@tanstack/react-table";
import { getOwn } from "../../../base/objects.js";
import type { Placement, Side } from "../columns/column.js";
import {
  clampWidth,
  orderKeys,
  placementOf,
  withPlacement,
  type TableLayout,
} from "../columns/layout.js";
import { toColumnId, toColumnKey } from "./ids.js";

export interface ColumnState {
  columnOrder: ColumnOrderState;
  columnPinning: ColumnPinningState;
  columnSizing: ColumnSizingState;
  columnVisibility: ColumnVisibilityState;
}

function place(declared: readonly Placement[], layout: TableLayout): Placement[] {
  const keys = declared.map(({ key }) => key);
  const order = orderKeys(layout, keys);
  return declared
    .map((column) => ({ ...column, ...placementOf(layout, column.key) }))
    .sort((a, b) => order.indexOf(a.key) - order.indexOf(b.key));
}

/** The instance's state for a layout laid over the columns as declared. */
export function toColumnState(declared: readonly Placement[], layout: TableLayout): ColumnState {
  const placed = place(declared, layout).map((column) => ({
    ...column,
    id: toColumnId(column.key),
  }));
  const pinned = (side: Side): string[] =>
    placed.filter(({ pin }) => pin === side).map(({ id }) => id);
  // With every column hidden, no header would be left to bring one back from.
  const canHide = placed.some(({ hidden }) => !hidden);
  return {
    columnOrder: placed.map(({ id }) => id),
    columnPinning: { start: pinned("left"), end: pinned("right") },
    columnSizing: Object.fromEntries(
      placed.flatMap(({ id, width }) => (width ? [[id, width]] : [])),
    ),
    columnVisibility: Object.fromEntries(
      placed.map(({ id, hidden }) => [id, !(hidden && canHide)]),
    ),
  };
}

function sideOf({ start, end }: ColumnPinningState, id: string): Side | null {
  if (start.includes(id)) return "left";
  return end.includes(id) ? "right" : null;
}

function changesTo(column: Placement, state: Partial<ColumnState>): Placement[] {
  const { key } = column;
  const id = toColumnId(key);
  const changes: Placement[] = [];
  if (state.columnPinning) {
    const pin = sideOf(state.columnPinning, id);
    if (pin !== (column.pin ?? null)) changes.push({ key, pin });
  }
  if (state.columnVisibility) {
    const hidden = getOwn(state.columnVisibility, id) === false;
    if (hidden !== (column.hidden ?? false)) changes.push({ key, hidden });
  }
  if (state.columnSizing) {
    const size = getOwn(state.columnSizing, id);
    const width = typeof size === "number" && !Number.isNaN(size) ? size : null;
    if (width !== (column.width ?? null)) {
      changes.push({ key, width: width === null ? null : clampWidth(width) });
    }
  }
  return changes;
}

/** The layout that gives this state. It gains only what differs, and one column always stays. */
export function withColumnState(
  declared: readonly Placement[],
  layout: TableLayout,
  state: Partial<ColumnState>,
): TableLayout {
  const placed = place(declared, layout);
  const keys = declared.map(({ key }) => key);
  if (keys.every((key) => getOwn(state.columnVisibility, toColumnId(key)) === false)) return layout;

  const next = placed.flatMap((column) => changesTo(column, state)).reduce(withPlacement, layout);
  if (!state.columnOrder) return next;
  const listed = state.columnOrder.map(toColumnKey).filter((key) => keys.includes(key));
  const order = [...new Set([...listed, ...keys])];
  return order.every((key, index) => key === placed[index]?.key) ? next : { ...next, order };
}
