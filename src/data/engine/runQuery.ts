import { compile } from "../../schema/compile.js";
import type { FieldTypeOptions, Model, SchemaSource } from "../../schema/model/model.js";
import { typeContext } from "../../schema/types/context.js";
import type { Query } from "../query.js";
import { leavesOf } from "../records/leaves.js";
import { plainColumn } from "./column.js";
import { sortSteps } from "./compareRows.js";
import { fieldColumn } from "./fieldColumn.js";
import { filterRows, type QueryColumns } from "./filterRows.js";
import { sortRows } from "./rowList.js";
import { schemaColumn } from "./schemaColumn.js";

export interface RunQueryOptions extends FieldTypeOptions {
  /** Decides how each field is compared and searched. Without it, each value's own type does. */
  schema?: SchemaSource;
  /** For the order of text, and for numbers and dates as `search` sees them. @default "en-US" */
  locale?: string;
  /** The zone of moments whose field names none. @default "UTC" */
  timezone?: string;
}

function plainColumns(rows: readonly object[], query: Query): QueryColumns {
  const keys = new Set<string>();
  if (query.search) for (const row of rows) for (const key in row) keys.add(key);
  return { column: plainColumn, searched: Array.from(keys, plainColumn) };
}

function schemaColumns({ root }: Model, locale: string, timezone: string): QueryColumns {
  const context = typeContext({ locale, timezone });
  return {
    column: (key) => schemaColumn(root, key, context),
    searched: leavesOf(root).map((leaf) => fieldColumn(leaf, context)),
  };
}

/** Filters, sorts and pages rows. Without `perPage`, it gives every matching row. */
export function runQuery<Row extends object>(
  rows: readonly Row[],
  query: Query,
  options: RunQueryOptions = {},
): { rows: Row[]; total: number } {
  const { schema, fieldTypes, locale = "en-US", timezone = "UTC" } = options;
  const columns =
    schema === undefined
      ? plainColumns(rows, query)
      : schemaColumns(compile(schema, { fieldTypes }), locale, timezone);
  const steps = sortSteps(query.sort, columns.column);
  const list = sortRows(rows, filterRows(rows, query, columns), steps, locale);
  const { page = 1, perPage = list.length } = query;
  const start = Math.max(page - 1, 0) * perPage;
  return { rows: list.slice(start, start + perPage), total: list.length };
}
