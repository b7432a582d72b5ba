import { isList, isPlainObject } from "../../../base/objects.js";
import type { Placement } from "./column.js";

/** What users changed about the columns. Whatever it leaves out is as the table's props say. */
export interface TableLayout {
  /** The version of this format. */
  version: 1;
  /** Column keys. */
  order?: readonly string[];
  /** Each column that was hidden, shown, pinned or resized. */
  columns?: readonly Placement[];
}

export const untouchedLayout: TableLayout = { version: 1 };

export function layoutStorageKey(name: string | undefined): string | undefined {
  return name === undefined ? undefined : `formtable:layout:${name}`;
}

export function clampWidth(width: number): number {
  return Math.round(Math.min(Math.max(width, 64), 2000));
}

function readPlacement(stored: unknown): Placement[] {
  if (!isPlainObject(stored) || typeof stored.key !== "string") return [];
  const { key, hidden, pin, width } = stored;
  const placement: Placement = { key };
  if (typeof hidden === "boolean") placement.hidden = hidden;
  if (pin === "left" || pin === "right" || pin === null) placement.pin = pin;
  if (typeof width === "number") placement.width = clampWidth(width);
  if (width === null) placement.width = null;
  return [placement];
}

/** Undefined for damaged text or another version: a stored layout is never worth a broken table. */
export function parseLayout(text: string | null): TableLayout | undefined {
  let stored: unknown;
  try {
    stored = JSON.parse(text ?? "null");
  } catch {
    return undefined;
  }
  if (!isPlainObject(stored) || stored.version !== 1) return undefined;
  const { order, columns } = stored;
  return {
    version: 1,
    order: isList(order) ? order.filter((key) => typeof key === "string") : undefined,
    columns: isList(columns) ? columns.flatMap(readPlacement) : undefined,
  };
}

export function placementOf(layout: TableLayout, key: string): Placement | undefined {
  return layout.columns?.find((column) => column.key === key);
}

export function withPlacement(layout: TableLayout, change: Placement): TableLayout {
  const others = (layout.columns ?? []).filter((column) => column.key !== change.key);
  return { ...layout, columns: [...others, { ...placementOf(layout, change.key), ...change }] };
}

/** Every key once. One that the layout has never seen goes after the key that it follows in `keys`. */
export function orderKeys(layout: TableLayout, keys: readonly string[]): string[] {
  const order = [...new Set(layout.order)].filter((key) => keys.includes(key));
  keys.forEach((key, index) => {
    if (order.includes(key)) return;
    const before = keys[index - 1];
    order.splice(before === undefined ? 0 : order.indexOf(before) + 1, 0, key);
  });
  return order;
}
