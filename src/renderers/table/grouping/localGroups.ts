import { totalsOf, type TotalColumn } from "../../../data/engine/aggregateRows.js";
import { compareRows, type SortStep } from "../../../data/engine/compareRows.js";
import { Job } from "../../../data/engine/Job.js";
import { LazyOrder } from "../../../data/engine/LazyOrder.js";
import {
  everyIndex,
  listOf,
  readRows,
  type Matches,
  type RowList,
} from "../../../data/engine/rowList.js";
import { splitRows } from "../../../data/engine/splitRows.js";
import { isPause, mapEach, type Work } from "../../../data/engine/work.js";
import { Group, type GroupContent, type GroupOrder } from "./Group.js";
import type { Level } from "./levels.js";

export interface LocalRows<Row> {
  data: readonly Row[];
  matching: Job<Matches>;
  steps: readonly SortStep[];
  columns: readonly TotalColumn[];
}

/** Groups rows that the table holds. A group is an array of indexes, sorted only once it is opened. */
export function* localGroups<Row>(rows: LocalRows<Row>, order: GroupOrder): Work<Group<Row>> {
  const { data, steps, columns } = rows;
  const matches = (yield* rows.matching) ?? everyIndex(data.length);
  const comparing = new Job(compareRows(data, matches, steps, order.locale));

  function* split(indexes: Uint32Array, level: Level): Work<GroupContent<Row>[]> {
    const parts = yield* splitRows(data, indexes, level);
    return yield* mapEach(parts, (part) => contentOf(part.key, part.indexes));
  }

  function* sort(indexes: Uint32Array): Work<RowList<Row>> {
    // A copy, since a total that is half done is still walking the indexes.
    const inOrder = steps.length > 0 ? new LazyOrder(indexes.slice(), yield* comparing) : indexes;
    return listOf(data, indexes.length, inOrder);
  }

  function* countRows(indexes: Uint32Array, test: (row: Row) => boolean): Work<number> {
    let count = 0;
    for (let position = 0; position < indexes.length; position++) {
      if (isPause(position)) yield;
      const row = data[indexes[position] ?? 0];
      if (row !== undefined && test(row)) count++;
    }
    return count;
  }

  function contentOf(key: unknown, indexes: Uint32Array): GroupContent<Row> {
    let sorting: Job<RowList<Row>> | undefined;
    return {
      key,
      count: indexes.length,
      split: (level) => split(indexes, level),
      totals: () => totalsOf(data, indexes, columns),
      countRows: (test) => countRows(indexes, test),
      *slice(from, to) {
        sorting ??= new Job(sort(indexes));
        return yield* readRows(yield* sorting, from, to);
      },
    };
  }

  return new Group(contentOf(null, matches), order);
}
