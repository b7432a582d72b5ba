import { compile } from "../../schema/compile.js";
import type { FieldTypeOptions, SchemaSource } from "../../schema/model/model.js";
import type { Node } from "../../schema/model/node.js";
import { typeContext } from "../../schema/types/context.js";
import type { TypeContext } from "../../schema/types/TypeDefinition.js";
import type { AggregateGroup, AggregateQuery, Query } from "../query.js";
import { leavesOf } from "../records/leaves.js";
import { innermostGroups, sortWithinGroups, totalsOf } from "./aggregateRows.js";
import { plainColumn } from "./column.js";
import { sortSteps } from "./compareRows.js";
import { fieldColumn } from "./fieldColumn.js";
import { filterRows, type QueryColumns } from "./filterRows.js";
import { groupColumn, type GroupColumn } from "./groupColumn.js";
import { readRows, sortRows, type Matches } from "./rowList.js";
import { schemaColumn } from "./schemaColumn.js";
import { finish, isPause, type Work } from "./work.js";

/** The options of `runQuery` and `runAggregate`. */
export interface RunQueryOptions extends FieldTypeOptions {
  /** Decides how each field is compared and searched. Without it, each value's own type does. */
  schema?: SchemaSource;
  /** For the order of text, and for numbers and dates as `search` sees them. @default "en-US" */
  locale?: string;
  /** The zone of date-times whose field names none. @default "UTC" */
  timezone?: string;
}

interface Matching extends QueryColumns {
  matches: Matches;
  levels: GroupColumn[];
  locale: string;
}

function* plainColumns(rows: readonly object[], search: string | undefined): Work<QueryColumns> {
  const keys = new Set<string>();
  for (let index = 0; search && index < rows.length; index++) {
    if (isPause(index)) yield;
    for (const key in rows[index]) keys.add(key);
  }
  return { column: plainColumn, searched: Array.from(keys, plainColumn) };
}

function schemaColumns(root: Node, context: TypeContext): QueryColumns {
  return {
    column: (key) => schemaColumn(root, key, context),
    searched: leavesOf(root).map((leaf) => fieldColumn(leaf, context)),
  };
}

function* match(rows: readonly object[], query: Query, options: RunQueryOptions): Work<Matching> {
  const { schema, fieldTypes, locale = "en-US", timezone = "UTC" } = options;
  const context = typeContext({ locale, timezone });
  const root = schema === undefined ? undefined : compile(schema, { fieldTypes }).root;
  const columns = root ? schemaColumns(root, context) : yield* plainColumns(rows, query.search);
  const levels = (query.groupBy ?? []).map((groupBy) => groupColumn(groupBy, root, context));
  return { ...columns, matches: yield* filterRows(rows, query, columns), levels, locale };
}

export function* queryWork<Row extends object>(
  rows: readonly Row[],
  query: Query,
  options: RunQueryOptions,
): Work<{ rows: Row[]; total: number }> {
  const { matches, column, levels, locale } = yield* match(rows, query, options);
  const steps = sortSteps(query.sort, column);
  const groups =
    levels.length > 0 && (yield* innermostGroups(rows, matches, levels, { ...query, locale }));
  const list = groups
    ? yield* sortWithinGroups(rows, groups, steps, locale)
    : yield* sortRows(rows, matches, steps, locale);
  const { page = 1, perPage = list.length } = query;
  const start = Math.max(page - 1, 0) * perPage;
  return { rows: yield* readRows(list, start, start + perPage), total: list.length };
}

export function* aggregateWork(
  rows: readonly object[],
  query: AggregateQuery,
  options: RunQueryOptions,
): Work<AggregateGroup[]> {
  const { matches, column, levels, locale } = yield* match(rows, query, options);
  const columns = Object.entries(query.totals ?? {}).map(([key, total]) => ({
    key,
    total,
    read: column(key).read,
  }));
  const found: AggregateGroup[] = [];
  for (const group of yield* innermostGroups(rows, matches, levels, { locale })) {
    const totals = yield* totalsOf(rows, group.matches, columns);
    found.push({ keys: group.keys, count: (group.matches ?? rows).length, totals });
    if (isPause(found.length)) yield;
  }
  return found;
}

/** Filters, sorts and pages rows. Without `perPage`, it gives every matching row. */
export function runQuery<Row extends object>(
  rows: readonly Row[],
  query: Query,
  options: RunQueryOptions = {},
): { rows: Row[]; total: number } {
  return finish(queryWork(rows, query, options));
}

/** Counts and adds up the matching rows, for each group. Groups come in the order of their keys. */
export function runAggregate(
  rows: readonly object[],
  query: AggregateQuery,
  options: RunQueryOptions = {},
): AggregateGroup[] {
  return finish(aggregateWork(rows, query, options));
}
