import { setOwn } from "../../base/objects.js";
import type { AggregateGroup, Sort, TotalKind } from "../query.js";
import { compareRows, type SortStep } from "./compareRows.js";
import type { GroupColumn } from "./groupColumn.js";
import { LazyOrder } from "./LazyOrder.js";
import type { Reader } from "./reader.js";
import { everyIndex, listOf, type Matches, type RowList } from "./rowList.js";
import { isAscending, sortByKey, splitRows } from "./splitRows.js";
import { totalOf } from "./total.js";
import { isPause, mapEach, type Work } from "./work.js";

export interface TotalColumn {
  key: string;
  read: Reader;
  total?: TotalKind;
}

/** The rows that share a key at every level. */
export interface InnermostGroup {
  keys: unknown[];
  matches: Matches;
}

/** In the order of their keys. With no levels, all rows are one group. */
export function* innermostGroups(
  rows: readonly unknown[],
  matches: Matches,
  levels: readonly GroupColumn[],
  { sort, locale }: { sort?: readonly Sort[]; locale: string },
): Work<InnermostGroup[]> {
  let groups: InnermostGroup[] = [{ keys: [], matches }];
  for (const level of levels) {
    const inner: InnermostGroup[] = [];
    for (const outer of groups) {
      const parts = yield* splitRows(rows, outer.matches, level);
      const sorted = yield* sortByKey(parts, level, isAscending(level, sort), locale);
      for (const { key, indexes } of sorted) {
        if (isPause(inner.push({ keys: [...outer.keys, key], matches: indexes }))) yield;
      }
    }
    groups = inner;
  }
  return groups;
}

/** Every group's rows as one list. Like any other order, it is worked out only as far as it is read. */
export function* sortWithinGroups<Row>(
  rows: readonly Row[],
  groups: readonly InnermostGroup[],
  steps: readonly SortStep[],
  locale: string,
): Work<RowList<Row>> {
  const parts = yield* mapEach(groups, ({ matches }) => matches ?? everyIndex(rows.length));
  const indexes = new Uint32Array(parts.reduce((sum, part) => sum + part.length, 0));
  const ranks = new Uint32Array(rows.length);
  let position = 0;
  for (const [rank, part] of parts.entries()) {
    for (const index of part) {
      if (isPause(position)) yield;
      indexes[position++] = index;
      ranks[index] = rank;
    }
  }
  if (steps.length === 0) return listOf(rows, indexes.length, indexes);

  const compare = yield* compareRows(rows, indexes, steps, locale);
  const order = new LazyOrder(
    indexes,
    (a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0) || compare(a, b),
  );
  return listOf(rows, indexes.length, order);
}

export function* totalsOf(
  rows: readonly unknown[],
  matches: Matches,
  columns: readonly TotalColumn[],
): Work<AggregateGroup["totals"]> {
  const totals: Record<string, number> = {};
  for (const { key, read, total } of columns) {
    const value = total && (yield* totalOf(rows, matches, read, total));
    if (value !== undefined) setOwn(totals, key, value);
  }
  return totals;
}
