import { compareRows, type SortStep } from "./compareRows.js";
import { LazyOrder } from "./LazyOrder.js";
import type { Work } from "./work.js";

/** Rows in an order, of which only the part that is read costs anything. A plain array is one. */
export interface RowList<Row> {
  readonly length: number;
  slice(start: number, end: number): Row[];
  /** Does the sorting that `slice` would otherwise do in one go. */
  prepare?(start: number, end: number): Work<void>;
}

/** Row indexes in an order: an array of them, or a `LazyOrder`. */
export type Order = Pick<LazyOrder, "slice"> & Partial<Pick<LazyOrder, "prepare">>;

/** The indexes of the rows that passed a query's filters, or undefined when all did. */
export type Matches = Uint32Array | undefined;

export function everyIndex(length: number): Uint32Array {
  const indexes = new Uint32Array(length);
  for (let index = 0; index < length; index++) indexes[index] = index;
  return indexes;
}

export function listOf<Row>(rows: readonly Row[], length: number, order: Order): RowList<Row> {
  return {
    length,
    prepare: order.prepare?.bind(order),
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

export function* readRows<Row>(list: RowList<Row>, start: number, end: number): Work<Row[]> {
  if (list.prepare) yield* list.prepare(start, Math.min(end, list.length));
  return list.slice(start, end);
}

export function* sortRows<Row>(
  rows: readonly Row[],
  matches: Matches,
  steps: readonly SortStep[],
  locale: string,
): Work<RowList<Row>> {
  if (steps.length === 0) return matches ? listOf(rows, matches.length, matches) : rows;
  const indexes = matches?.slice() ?? everyIndex(rows.length);
  const order = new LazyOrder(indexes, yield* compareRows(rows, indexes, steps, locale));
  return listOf(rows, indexes.length, order);
}
