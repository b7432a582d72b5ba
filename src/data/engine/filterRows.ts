import { isEqual } from "../../base/equality.js";
import { isList } from "../../base/objects.js";
import { fold } from "../../values/text.js";
import type { Filter, Query } from "../query.js";
import type { QueryColumn } from "./column.js";
import type { Matches } from "./rowList.js";
import { isEmptyValue, type SortKey } from "./sortKey.js";
import type { ValueTest } from "./textMatcher.js";
import { isPause, type Work } from "./work.js";

type RowTest = (row: unknown) => boolean;

export interface QueryColumns {
  column: (key: string) => QueryColumn;
  /** The columns that `search` looks in. */
  searched: readonly QueryColumn[];
}

/** False for an empty value, and for text against a number. */
function isInOrder(low: SortKey, high: SortKey): boolean {
  return typeof low === typeof high && low <= high;
}

function rangeTest(filter: Filter & { op: "range" }, column: QueryColumn): ValueTest | undefined {
  const min = filter.min === undefined ? undefined : column.boundKey(filter.min, "min");
  const max = filter.max === undefined ? undefined : column.boundKey(filter.max, "max");
  if (min === undefined && max === undefined) return undefined;
  return (value) => {
    const key = column.sortKey(value);
    return (min === undefined || isInOrder(min, key)) && (max === undefined || isInOrder(key, max));
  };
}

function anyOfTest(values: readonly unknown[], { normalize }: QueryColumn): ValueTest | undefined {
  if (values.length === 0) return undefined;
  // A Date that has been through a URL comes back as its ISO text.
  const comparable = (value: unknown): unknown =>
    value instanceof Date ? value.toJSON() : (normalize?.(value) ?? value ?? null);
  const wanted = new Set(values.map(comparable));
  const objects = values.filter((value) => typeof value === "object");
  const isWanted: ValueTest = (value) =>
    wanted.has(comparable(value)) || objects.some((object) => isEqual(object, value));
  return (value) => isWanted(value) || (isList(value) && value.some(isWanted));
}

/** Undefined for a filter that asks nothing, such as a range with no bounds. */
function filterTest(filter: Filter, column: QueryColumn): ValueTest | undefined {
  switch (filter.op) {
    case "contains": {
      const needle = fold(filter.value.trim());
      return needle === "" ? undefined : (column.matcher(needle) ?? (() => false));
    }
    case "range":
      return rangeTest(filter, column);
    case "anyOf":
      return anyOfTest(filter.values, column);
    case "is":
      return (value) => value === filter.value;
    case "empty":
      return (value) => isEmptyValue(value) === filter.value;
    default:
      throw new Error(
        `${JSON.stringify(filter)} is not a filter. Its op must be contains, range, anyOf, is or empty.`,
      );
  }
}

function rowTest({ read }: QueryColumn, test: ValueTest | undefined): RowTest[] {
  return test ? [(row) => test(read(row))] : [];
}

function searchTest(needle: string, columns: readonly QueryColumn[]): RowTest {
  const tests = columns.flatMap((column) => rowTest(column, column.matcher(needle)));
  return (row) => {
    for (const test of tests) if (test(row)) return true;
    return false;
  };
}

export function* filterRows(
  rows: readonly unknown[],
  { search = "", filters = {} }: Pick<Query, "search" | "filters">,
  columns: QueryColumns,
): Work<Matches> {
  const tests = Object.entries(filters).flatMap(([key, filter]) => {
    const column = columns.column(key);
    return rowTest(column, filterTest(filter, column));
  });
  const needle = fold(search.trim());
  if (needle !== "") tests.push(searchTest(needle, columns.searched));
  if (tests.length === 0) return undefined;

  const passes = tests.reduce((first, second) => (row) => first(row) && second(row));
  const matches = new Uint32Array(rows.length);
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    if (isPause(index)) yield;
    if (passes(rows[index])) matches[count++] = index;
  }
  return matches.slice(0, count);
}
