import { compareRows, type SortStep } from "./compareRows.js";
import { LazyOrder } from "./LazyOrder.js";

/** Rows in an order, of which only the part that is read costs anything. A plain array is one. */
export interface RowList<Row> {
  readonly length: number;
  slice(start: number, end: number): Row[];
}

/** The indexes of the rows that passed a query's filters, or undefined when all did. */
export type Matches = Uint32Array | undefined;

export function everyIndex(length: number): Uint32Array {
  const indexes = new Uint32Array(length);
  for (let index = 0; index < length; index++) indexes[index] = index;
  return indexes;
}

export function listOf<Row>(
  rows: readonly Row[],
  length: number,
  order: Pick<LazyOrder, "slice">,
): RowList<Row> {
  return {
    length,
    slice(start, end) {
      const found: Row[] = [];
      for (const index of order.slice(Math.min(start, length), Math.min(end, length))) {
        const row = rows[index];
        if (row !== undefined) found.push(row);
      }
      return found;
    },
  };
}

export function sortRows<Row>(
  rows: readonly Row[],
  matches: Matches,
  steps: readonly SortStep[],
  locale: string,
): RowList<Row> {
  if (steps.length === 0) return matches ? listOf(rows, matches.length, matches) : rows;
  const indexes = matches?.slice() ?? everyIndex(rows.length);
  const order = new LazyOrder(indexes, compareRows(rows, indexes, steps, locale));
  return listOf(rows, indexes.length, order);
}
