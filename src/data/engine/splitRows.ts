import { isList } from "../../base/objects.js";
import type { Sort } from "../query.js";
import type { GroupColumn } from "./groupColumn.js";
import { nameReader } from "./reader.js";
import { readRows, sortRows, type Matches } from "./rowList.js";
import { isPause, mapEach, type Work } from "./work.js";

/** The rows that share a key. */
export interface Part {
  key: unknown;
  /** In the order that they came in. */
  indexes: Uint32Array;
}

/** Groups go up, unless the rows are sorted down by the same column. */
export function isAscending({ columnKey }: GroupColumn, sort: readonly Sort[] = []): boolean {
  return sort.find((step) => step.columnKey === columnKey)?.ascending ?? true;
}

/** Text that is the same for keys of one group, and for no others. */
export function keyText(key: unknown, { normalize }: Pick<GroupColumn, "normalize">): string {
  // The order in which options were ticked says nothing.
  if (isList(key))
    return `[${key
      .map((item) => keyText(item, { normalize }))
      .sort()
      .join()}]`;
  const usual = normalize ? normalize(key) : key;
  const isFigure = typeof usual === "number" || typeof usual === "bigint";
  return isFigure ? String(usual) : JSON.stringify(usual);
}

/** Puts things in the order of their keys. The empty key comes last in both directions. */
export function* sortByKey<Item extends { key: unknown }>(
  items: readonly Item[],
  { sortKey }: GroupColumn,
  ascending: boolean,
  locale: string,
): Work<Item[]> {
  const column = { read: nameReader("key"), sortKey };
  const sorted = yield* sortRows(items, undefined, [{ column, ascending }], locale);
  return yield* readRows(sorted, 0, sorted.length);
}

/** Parts rows by their keys, in one pass and with no object for each row. */
export function* splitRows(
  rows: readonly unknown[],
  matches: Matches,
  column: GroupColumn,
): Work<Part[]> {
  const length = matches?.length ?? rows.length;
  const tallies: { key: unknown; count: number }[] = [];
  const byText = new Map<string, number>();
  // Most keys repeat, and are then found without being written as text.
  const byValue = new Map<unknown, number>();

  function numberFor(key: unknown): number {
    const text = keyText(key, column);
    const number = byText.get(text) ?? tallies.push({ key, count: 0 }) - 1;
    byText.set(text, number);
    if (typeof key !== "object" || key === null) byValue.set(key, number);
    return number;
  }

  const numbers = new Uint32Array(length);
  for (let position = 0; position < length; position++) {
    if (isPause(position)) yield;
    const key = column.read(rows[matches?.[position] ?? position]);
    const number = byValue.get(key) ?? numberFor(key);
    numbers[position] = number;
    const tally = tallies[number];
    if (tally) tally.count++;
  }

  const indexes = new Uint32Array(length);
  const nextFree = new Uint32Array(tallies.length);
  let start = 0;
  const parts = yield* mapEach(tallies.entries(), ([number, { key, count }]) => {
    nextFree[number] = start;
    start += count;
    return { key, indexes: indexes.subarray(start - count, start) };
  });
  for (let position = 0; position < length; position++) {
    if (isPause(position)) yield;
    const number = numbers[position] ?? 0;
    const free = nextFree[number] ?? 0;
    indexes[free] = matches?.[position] ?? position;
    nextFree[number] = free + 1;
  }
  return parts;
}
