import { isValidElement, type ReactNode } from "react";
import { getOwn, isList } from "../../base/objects.js";
import type { SortColumn } from "../../data/engine/compareRows.js";
import { nameReader } from "../../data/engine/reader.js";
import { plainSortKey, plainText, type SortKey } from "../../data/engine/sortKey.js";
import type { TotalKind } from "../../data/query.js";
import type { Column, Side } from "./columns/column.js";

/** One column of a `DataTable`. */
export interface HeaderCell<Value = unknown> {
  /** The key of the rows' values. It may be a path, such as `address.city`. */
  key: string;
  /** The heading. */
  value: ReactNode;
  /** Lets users sort by it. @default false */
  sortable?: boolean;
  /** Orders two values that are not empty. It is told the direction, so its result stands as it is. */
  // Written as a method, so that a function of `(a: number, b: number)` is accepted.
  customSort?(this: void, a: Value, b: Value, direction: { ascending: boolean }): number;
  /** In pixels. @default that of the content */
  width?: number;
  /** Aligns its heading and its cells. @default "start" */
  align?: "start" | "center" | "end";
  /** Left out until a user shows it from the columns button. @default false */
  hidden?: boolean;
  /** What the totals row shows for this column. */
  total?: TotalKind;
}

/** A header written inline, in which each `customSort` gets the type of its own column's values. */
export type TypedHeader<Row, Keys extends readonly string[]> = {
  [Index in keyof Keys]: HeaderCell<
    Keys[Index] extends keyof Row ? NonNullable<Row[Keys[Index]]> : unknown
  > & { key: Keys[Index] };
};

/** A key or a list of keys for each edge. In right-to-left text the edges swap. */
export type PinnedColumns = { [Edge in Side]?: string | readonly string[] };

/** The text inside a cell's value, which may be a React node. */
function textOf(value: unknown): string {
  if (isValidElement(value)) return textOf(getOwn(value.props, "children"));
  return isList(value) ? value.map(textOf).join("") : plainText(value);
}

function nodeOf(value: unknown): ReactNode {
  if (typeof value === "string" || typeof value === "number" || isValidElement(value)) return value;
  if (isList(value) && value.some((item) => isValidElement(item))) return value.map(nodeOf);
  return plainText(value);
}

function sortKey(value: unknown): SortKey {
  const isNode = typeof value === "object" && (isValidElement(value) || isList(value));
  return plainSortKey(isNode ? textOf(value) : value);
}

export function sortColumnOf({
  key,
  customSort,
}: Pick<HeaderCell, "key" | "customSort">): SortColumn {
  return { read: nameReader(key), sortKey, customSort };
}

function readPins(keys: readonly string[], pinned: PinnedColumns = {}): Map<string, Side> {
  const pins = new Map<string, Side>();
  for (const side of ["left", "right"] as const) {
    for (const key of [pinned[side] ?? []].flat()) {
      if (!keys.includes(key)) {
        throw new Error(
          `pinnedColumns.${side}: "${key}" is not a key of header. Its keys are ${keys.join(", ")}.`,
        );
      }
      if ((pins.get(key) ?? side) !== side) {
        throw new Error(`pinnedColumns: "${key}" is pinned both left and right. Choose one.`);
      }
      pins.set(key, side);
    }
  }
  return pins;
}

export function headerColumns<Row>(
  header: readonly HeaderCell[],
  pinned: PinnedColumns | undefined,
): Column<Row>[] {
  if (!isList(header)) throw new Error("header must be an array of { key, value }.");
  const keys = header.map(({ key }) => key);
  keys.forEach((key, index) => {
    if (typeof key !== "string") throw new Error(`header[${index}] has no key.`);
    if (keys.indexOf(key) < index) throw new Error(`header[${index}] repeats the key "${key}".`);
  });
  const pins = readPins(keys, pinned);

  return header.map(({ key, value, sortable = false, width, align, hidden, total }) => {
    const read = nameReader(key);
    return {
      key,
      heading: value,
      label: textOf(value) || key,
      sortable,
      width,
      align,
      hidden,
      total,
      pin: pins.get(key),
      read,
      text: (row: Row) => textOf(read(row)),
      cell: (row: Row) => nodeOf(read(row)),
    };
  });
}
