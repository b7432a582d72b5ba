"use client";

import { useEffect, useMemo, useState } from "react";
import { isList } from "../../../base/objects.js";
import type { QueryColumn } from "../../../data/engine/column.js";
import { filterRows, type QueryColumns } from "../../../data/engine/filterRows.js";
import { groupColumn, type GroupColumn } from "../../../data/engine/groupColumn.js";
import { Job } from "../../../data/engine/Job.js";
import { schemaColumn } from "../../../data/engine/schemaColumn.js";
import { keyText, splitRows } from "../../../data/engine/splitRows.js";
import { finish, isPause, mapEach, type Work } from "../../../data/engine/work.js";
import type { AggregateGroup, Query } from "../../../data/query.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { useJob } from "../state/useJob.js";
import { useScope } from "./context.js";
import type { TableField } from "./fieldsToShow.js";
import type { TableServer } from "./props.js";

/** What options are counted in: every row, or a server that has them. */
export interface CountedRows extends Pick<Query, "search" | "filters"> {
  searchedKeys: readonly string[];
  data?: readonly unknown[];
  server?: Pick<TableServer<unknown>, "aggregate">;
}

type Tally = Pick<AggregateGroup, "keys" | "count">;

/** A row with several options counts once for each. */
function* byOption(tallies: readonly Tally[], field: TableField): Work<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const [index, { keys, count }] of tallies.entries()) {
    if (isPause(index)) yield;
    const [key = null] = keys;
    const values = field.scalar?.multiple && isList(key) ? key : [key];
    for (const text of new Set(values.map((value) => keyText(value, field)))) {
      counts.set(text, (counts.get(text) ?? 0) + count);
    }
  }
  return counts;
}

function* countRows(
  data: readonly unknown[],
  query: Query,
  columns: QueryColumns,
  level: GroupColumn,
  field: TableField,
): Work<{ query: Query; counts: Map<string, number> }> {
  const parts = yield* splitRows(data, yield* filterRows(data, query, columns), level);
  const tallies = yield* mapEach(parts, ({ key, indexes }) => ({
    keys: [key],
    count: indexes.length,
  }));
  return { query, counts: yield* byOption(tallies, field) };
}

/** How many rows an option would find, under the search and the other columns' filters, if known. */
export function useOptionCounts(
  field: TableField,
  counted: CountedRows | undefined,
): (value: unknown) => number | undefined {
  const { model, context } = useScope();
  const { data, server, search, filters = {} } = counted ?? {};
  const others = Object.entries(filters).filter(([key]) => key !== field.key);
  const query = useStableValue({
    search,
    filters: Object.fromEntries(others),
    groupBy: [field.key],
  });
  const searchedKeys = useStableValue(counted?.searchedKeys ?? []);

  const [answer, setAnswer] = useState<{ query: Query; counts: Map<string, number> }>();
  const ask = useStableCallback(async (asked: typeof query, signal: AbortSignal) => {
    // The options work without their counts.
    const tallies = await server?.aggregate(asked, { signal }).catch(() => undefined);
    if (tallies && !signal.aborted)
      setAnswer({ query: asked, counts: finish(byOption(tallies, field)) });
  });
  useEffect(() => {
    const controller = new AbortController();
    void ask(query, controller.signal);
    return () => controller.abort();
  }, [ask, query]);

  const job = useMemo(() => {
    if (!data) return undefined;
    const column = (key: string): QueryColumn => schemaColumn(model.root, key, context);
    const columns = { column, searched: searchedKeys.map(column) };
    const level = groupColumn(field.key, model.root, context);
    return new Job(countRows(data, query, columns, level, field));
  }, [data, query, searchedKeys, field, model, context]);
  const own = useJob(job, { rowCount: data?.length ?? 0, question: query, shape: field.key });
  const found = data ? own.result : answer;
  const counts = found?.query === query && !own.isPending ? found.counts : undefined;

  return (value) => counts && (counts.get(keyText(value ?? null, field)) ?? 0);
}
