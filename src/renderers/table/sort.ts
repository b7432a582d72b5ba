import type { Sort } from "../../data/query.js";

/** `ascending` is null for a column that is not sorted by. */
export interface SortState {
  columnKey: string;
  ascending: boolean | null;
}

export function directionOf(sort: readonly Sort[], columnKey: string): boolean | null {
  return sort.find((step) => step.columnKey === columnKey)?.ascending ?? null;
}

/** Ascending, then descending, then unsorted. */
export function nextDirection(ascending: boolean | null): boolean | null {
  if (ascending === null) return true;
  return ascending ? false : null;
}

export function withSort(
  sort: readonly Sort[],
  { columnKey, ascending }: SortState,
  keepOthers: boolean,
): Sort[] {
  const own = ascending === null ? [] : [{ columnKey, ascending }];
  if (!keepOthers) return own;
  if (directionOf(sort, columnKey) === null) return [...sort, ...own];
  return sort.flatMap((step) => (step.columnKey === columnKey ? own : step));
}
