import { finishInSlices } from "../engine/Job.js";
import { aggregateWork, queryWork, type RunQueryOptions } from "../engine/runQuery.js";
import type { AggregateGroup, AggregateQuery, Query } from "../query.js";
import type { CallOptions, DataRecord, ListResult, ReadOptions } from "./provider.js";

export function engineOptions({ model, locale, timezone }: CallOptions = {}): RunQueryOptions {
  return { schema: model, locale, timezone };
}

/** `rows` is read over several tasks, and must not change meanwhile. */
export function queryRecords(
  rows: readonly DataRecord[],
  query: Query,
  options: ReadOptions = {},
): Promise<ListResult> {
  const work = queryWork(rows, query, engineOptions(options));
  return finishInSlices(work, rows.length, options.signal);
}

export function aggregateRecords(
  rows: readonly DataRecord[],
  query: AggregateQuery,
  options: ReadOptions = {},
): Promise<AggregateGroup[]> {
  const work = aggregateWork(rows, query, engineOptions(options));
  return finishInSlices(work, rows.length, options.signal);
}
