"use client";

import { useMemo } from "react";
import { getOwn } from "../../../base/objects.js";
import { Job } from "../../../data/engine/Job.js";
import type { Matches } from "../../../data/engine/rowList.js";
import { totalOf } from "../../../data/engine/total.js";
import type { Work } from "../../../data/engine/work.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import type { ColumnData } from "../columns/column.js";
import type { TableProps } from "../props.js";

export type Totals = ReadonlyMap<string, number>;

function* findTotals(
  rows: readonly unknown[] | undefined,
  matching: Job<Matches> | undefined,
  columns: readonly ColumnData[],
  given: TableProps<unknown>["totals"],
): Work<Totals> {
  const matches = matching && (yield* matching);
  const found = new Map<string, number>();
  for (const { key, read, total } of columns) {
    if (!total) continue;
    const value = getOwn(given, key) ?? (rows && (yield* totalOf(rows, matches, read, total)));
    if (typeof value === "number") found.set(key, value);
  }
  return found;
}

/** Totals cover every matching row. So one page from a server has only those that it is given. */
export function useTotals<Row>(
  { data, totals }: Pick<TableProps<Row>, "data" | "totals">,
  columns: readonly ColumnData[],
  matching: Job<Matches> | undefined,
  holdsAll: boolean,
): Job<Totals> {
  const given = useStableValue(totals);
  return useMemo(
    () => new Job(findTotals(holdsAll ? data : undefined, matching, columns, given)),
    [data, given, columns, matching, holdsAll],
  );
}
