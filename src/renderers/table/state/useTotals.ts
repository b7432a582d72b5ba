"use client";

import { useMemo } from "react";
import { getOwn } from "../../../base/objects.js";
import type { Matches } from "../../../data/engine/rowList.js";
import { totalOf } from "../../../data/engine/total.js";
import type { ColumnData } from "../columns/column.js";
import type { TableProps } from "../props.js";

export type Totals = ReadonlyMap<string, number>;

/** Totals cover every matching row. So one page from a server has only those that it is given. */
export function useTotals<Row>(
  { data, totals }: Pick<TableProps<Row>, "data" | "totals">,
  columns: readonly ColumnData[],
  matches: Matches,
  holdsAll: boolean,
): Totals {
  return useMemo(() => {
    const found = new Map<string, number>();
    for (const { key, read, total } of columns) {
      if (!total) continue;
      const value =
        getOwn(totals, key) ?? (holdsAll ? totalOf(data, matches, read, total) : undefined);
      if (typeof value === "number") found.set(key, value);
    }
    return found;
  }, [data, totals, columns, matches, holdsAll]);
}
