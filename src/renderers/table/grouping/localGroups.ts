import { totalsOf, type TotalColumn } from "../../../data/engine/aggregateRows.js";
import { compareRows, type SortStep } from "../../../data/engine/compareRows.js";
import { LazyOrder, type CompareRows } from "../../../data/engine/LazyOrder.js";
import { everyIndex, listOf, type Matches } from "../../../data/engine/rowList.js";
import { splitRows } from "../../../data/engine/splitRows.js";
import { Group, type GroupContent, type GroupOrder } from "./Group.js";

export interface LocalRows<Row> {
  data: readonly Row[];
  matches: Matches;
  steps: readonly SortStep[];
  columns: readonly TotalColumn[];
}

/** Groups rows that the table holds. A group is an array of indexes, sorted only once it is opened. */
export function localGroups<Row>(rows: LocalRows<Row>, order: GroupOrder): Group<Row> {
  const { data, steps, columns } = rows;
  const matches = rows.matches ?? everyIndex(data.length);
  let compare: CompareRows | undefined;

  function sorted(indexes: Uint32Array): Pick<LazyOrder, "slice"> {
    if (steps.length === 0) return indexes;
    compare ??= compareRows(data, matches, steps, order.locale);
    return new LazyOrder(indexes, compare);
  }

  function contentOf(key: unknown, indexes: Uint32Array): GroupContent<Row> {
    let inOrder: Pick<LazyOrder, "slice"> | undefined;
    return {
      key,
      count: indexes.length,
      split: (level) =>
        splitRows(data, indexes, level).map((part) => contentOf(part.key, part.indexes)),
      totals: () => totalsOf(data, indexes, columns),
      unsortedRows: () => listOf(data, indexes.length, indexes).slice(0, indexes.length),
      slice(from, to) {
        inOrder ??= sorted(indexes);
        return Array.from(inOrder.slice(from, to), (index) => data[index]);
      },
    };
  }

  return new Group(contentOf(null, matches), order);
}
