import type { SortColumn } from "./compareRows.js";
import { nameReader } from "./reader.js";
import { isoInstant, plainSortKey, plainText, type SortKey } from "./sortKey.js";
import { textMatcher, type ValueTest } from "./textMatcher.js";

/** All that the engine knows of a column. */
export interface QueryColumn extends SortColumn {
  /** The test for values that contain some folded text, or undefined when none can. */
  matcher: (needle: string) => ValueTest | undefined;
  /** The sort key of a range's inclusive bound. */
  boundKey: (bound: number | string, edge: "min" | "max") => SortKey;
  /** Gives one form to stored values that mean the same, such as "5.00" and 5. */
  normalize?: (value: unknown) => unknown;
}

const dayLength = 86_400_000;

/** A bare date as the upper bound takes in the whole of that day. */
export function plainBoundKey(bound: number | string, edge: "min" | "max"): SortKey {
  const isDate = typeof bound === "string" && bound.length === 10;
  const dayEnd = isDate && edge === "max" ? isoInstant(bound) + dayLength - 1 : NaN;
  return Number.isNaN(dayEnd) ? plainSortKey(bound) : dayEnd;
}

/** A column that no schema describes. */
export function plainColumn(name: string): QueryColumn {
  return {
    read: nameReader(name),
    sortKey: plainSortKey,
    boundKey: plainBoundKey,
    matcher(needle) {
      const matches = textMatcher(needle);
      return (value) => matches(plainText(value));
    },
  };
}
