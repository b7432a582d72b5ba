import { runAggregate, runQuery } from "../engine/runQuery.js";
import type { AggregateGroup, AggregateQuery, Query } from "../query.js";
import type { CallOptions, DataRecord, ListResult } from "./provider.js";

export function queryRecords(
  rows: readonly DataRecord[],
  query: Query,
  options: CallOptions = {},
): ListResult {
  const { model, locale, timezone } = options;
  return runQuery(rows, query, { schema: model, locale, timezone });
}

export function aggregateRecords(
  rows: readonly DataRecord[],
  query: AggregateQuery,
  options: CallOptions = {},
): AggregateGroup[] {
  const { model, locale, timezone } = options;
  return runAggregate(rows, query, { schema: model, locale, timezone });
}
