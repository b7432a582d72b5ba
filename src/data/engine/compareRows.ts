import type { Sort } from "../query.js";
import { isEmptyValue, type SortKey } from "./sortKey.js";
import type { CompareRows } from "./LazyOrder.js";
import type { Reader } from "./reader.js";

export interface SortColumn {
  read: Reader;
  sortKey: (value: unknown) => SortKey;
  /** Replaces the order of keys. It is told the direction, and never sees an empty value. */
  customSort?: (a: unknown, b: unknown, direction: { ascending: boolean }) => number;
}

export interface SortStep {
  column: SortColumn;
  ascending: boolean;
}

export function sortSteps(
  sort: readonly Sort[] | undefined,
  column: (key: string) => SortColumn,
): SortStep[] {
  return (sort ?? []).map(({ columnKey, ascending }) => ({ column: column(columnKey), ascending }));
}

function byCustomSort(rows: readonly unknown[], step: SortStep): CompareRows | undefined {
  const { read, customSort } = step.column;
  if (!customSort) return undefined;
  const direction = { ascending: step.ascending };
  return (a, b) => {
    const first = read(rows[a]);
    const second = read(rows[b]);
    const firstIsEmpty = isEmptyValue(first);
    const secondIsEmpty = isEmptyValue(second);
    if (firstIsEmpty || secondIsEmpty) return Number(firstIsEmpty) - Number(secondIsEmpty);
    return customSort(first, second, direction);
  };
}

function byKeys(keys: readonly SortKey[], ascending: boolean, locale: string): CompareRows {
  const collator = new Intl.Collator(locale, { numeric: true });
  const sign = ascending ? 1 : -1;
  return (a, b) => {
    const first = keys[a] ?? NaN;
    const second = keys[b] ?? NaN;
    if (first === second) return 0;
    if (typeof first === "string") {
      if (typeof second === "string") return sign * collator.compare(first, second);
      return Number.isNaN(second) ? -1 : sign;
    }
    if (typeof second === "string") return Number.isNaN(first) ? 1 : -sign;
    if (first < second) return -sign;
    if (first > second) return sign;
    return Number(Number.isNaN(first)) - Number(Number.isNaN(second));
  };
}

function readKeys(rows: readonly unknown[], indexes: Uint32Array, column: SortColumn): SortKey[] {
  const { read, sortKey } = column;
  // oxlint-disable-next-line unicorn/no-new-array -- Array.from would fill it, and box every number.
  const keys = new Array<SortKey>(rows.length);
  for (let position = 0; position < indexes.length; position++) {
    const index = indexes[position] ?? 0;
    keys[index] = sortKey(read(rows[index]));
  }
  return keys;
}

/** Empty values come last in both directions, and rows that tie keep their order. */
export function compareRows(
  rows: readonly unknown[],
  indexes: Uint32Array,
  steps: readonly SortStep[],
  locale: string,
): CompareRows {
  const [step, ...rest] = steps;
  if (!step) return (a, b) => a - b;
  const compare =
    byCustomSort(rows, step) ??
    byKeys(readKeys(rows, indexes, step.column), step.ascending, locale);
  const breakTie = compareRows(rows, indexes, rest, locale);
  return (a, b) => compare(a, b) || breakTie(a, b);
}
