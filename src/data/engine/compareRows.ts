import type { Sort } from "../query.js";
import { isEmptyValue, type SortKey } from "./sortKey.js";
import type { CompareRows } from "./LazyOrder.js";
import { naturalOrder } from "./naturalOrder.js";
import type { Reader } from "./reader.js";
import { isPause, type Work } from "./work.js";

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

/** By row index. Numbers are kept apart from text, because a typed array does not box them. */
interface Keys {
  numbers: Float64Array;
  texts: (string | undefined)[] | undefined;
}

function* readKeys(rows: readonly unknown[], indexes: Uint32Array, column: SortColumn): Work<Keys> {
  const { read, sortKey } = column;
  const numbers = new Float64Array(rows.length);
  let texts: Keys["texts"];
  for (let position = 0; position < indexes.length; position++) {
    if (isPause(position)) yield;
    const index = indexes[position] ?? 0;
    const key = sortKey(read(rows[index]));
    if (typeof key === "number") {
      numbers[index] = key;
    } else {
      // oxlint-disable-next-line unicorn/no-new-array -- Array.from would visit every place first.
      texts ??= new Array<string | undefined>(rows.length);
      texts[index] = key;
      // Text comes after numbers.
      numbers[index] = Infinity;
    }
  }
  return { numbers, texts };
}

function byKeys({ numbers, texts }: Keys, ascending: boolean, locale: string): CompareRows {
  const sign = ascending ? 1 : -1;
  const byNumber: CompareRows = (a, b) => {
    const first = numbers[a] ?? NaN;
    const second = numbers[b] ?? NaN;
    if (first < second) return -sign;
    if (first > second) return sign;
    return Number(Number.isNaN(first)) - Number(Number.isNaN(second));
  };
  if (!texts) return byNumber;

  const compareTexts = naturalOrder(locale);
  return (a, b) => {
    const first = texts[a];
    const second = texts[b];
    if (first !== undefined && second !== undefined) {
      return first === second ? 0 : sign * compareTexts(first, second);
    }
    return byNumber(a, b) || sign * (Number(first !== undefined) - Number(second !== undefined));
  };
}

/** Empty values come last in both directions, and rows that tie keep their order. */
export function* compareRows(
  rows: readonly unknown[],
  indexes: Uint32Array,
  steps: readonly SortStep[],
  locale: string,
): Work<CompareRows> {
  const [step, ...rest] = steps;
  if (!step) return (a, b) => a - b;
  const compare =
    byCustomSort(rows, step) ??
    byKeys(yield* readKeys(rows, indexes, step.column), step.ascending, locale);
  const breakTie = yield* compareRows(rows, indexes, rest, locale);
  return (a, b) => compare(a, b) || breakTie(a, b);
}
