"use client";

import { useEffect, useMemo, useState } from "react";
import { isList } from "../../../base/objects.js";
import type { QueryColumn } from "../../../data/engine/column.js";
import { filterRows } from "../../../data/engine/filterRows.js";
import { groupColumn } from "../../../data/engine/groupColumn.js";
import { schemaColumn } from "../../../data/engine/schemaColumn.js";
import { keyText, splitRows } from "../../../data/engine/splitRows.js";
import type { AggregateGroup, Query } from "../../../data/query.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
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
function byOption(tallies: readonly Tally[], field: TableField): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { keys, count } of tallies) {
    const [key = null] = keys;
    const values = field.scalar?.multiple && isList(key) ? key : [key];
    for (const text of new Set(values.map((value) => keyText(value, field)))) {
      counts.set(text, (counts.get(text) ?? 0) + count);
    }
  }
  return counts;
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

  const [answer, setAnswer] = useState<{ query: unknown; tallies: readonly Tally[] }>();
  const ask = useStableCallback(async (asked: typeof query, signal: AbortSignal) => {
    // The options work without their counts.
    const tallies = await server?.aggregate(asked, { signal }).catch(() => undefined);
    if (tallies && !signal.aborted) setAnswer({ query: asked, tallies });
  });
  useEffect(() => {
    const controller = new AbortController();
    void ask(query, controller.signal);
    return () => controller.abort();
  }, [ask, query]);

  const counts = useMemo(() => {
    if (!data) return answer?.query === query ? byOption(answer.tallies, field) : undefined;
    const column = (key: string): QueryColumn => schemaColumn(model.root, key, context);
    const matches = filterRows(data, query, { column, searched: searchedKeys.map(column) });
    const parts = splitRows(data, matches, groupColumn(field.key, model.root, context));
    return byOption(
      parts.map(({ key, indexes }) => ({ keys: [key], count: indexes.length })),
      field,
    );
  }, [data, answer, query, searchedKeys, field, model, context]);

  return (value) => counts && (counts.get(keyText(value ?? null, field)) ?? 0);
}
