import type { SchemaSource } from "../../schema/model.js";
import type { Query } from "../query.js";
import { plainColumn } from "./column.js";
import { filterRows, type QueryColumns } from "./filterRows.js";
import { sortRows } from "./rowList.js";

export interface RunQueryOptions {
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

/** Filters, sorts and pages rows. Without `perPage`, it gives every matching row. */
export function runQuery<Row extends object>(
  rows: readonly Row[],
  query: Query,
  options: RunQueryOptions = {},
): { rows: Row[]; total: number } {
  const { locale = "en-US" } = options;
  const columns = plainColumns(rows, query);
  const steps = (query.sort ?? []).map(({ columnKey, ascending }) => ({
    column: columns.column(columnKey),
    ascending,
  }));
  const list = sortRows(rows, filterRows(rows, query, columns), steps, locale);
  const { page = 1, perPage = list.length } = query;
  const start = Math.max(page - 1, 0) * perPage;
  return { rows: list.slice(start, start + perPage), total: list.length };
}
