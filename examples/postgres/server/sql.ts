import type { DataRecord, Filter, Query, Sort } from "formtable/data";
import { HTTPException } from "hono/http-exception";
import type { Statement } from "./database.js";
import type { Column, Table } from "./tables.js";

const largestPage = 1000;

/** A row as the JSON that the schema describes: dates as text, and no key for a null. */
const asRecord = "json_strip_nulls(to_json(t)) as record";

/** Adds a value to a statement and gives its placeholder. */
type Bind = (value: unknown) => string;

export function statement(write: (bind: Bind) => string): Statement {
  const values: unknown[] = [];
  return { text: write((value) => `$${values.push(value)}`), values };
}

export function columnOf(table: Table, key: string): Column {
  const column =
    key === "id" ? { type: "integer" as const, isRequired: true } : table.columns.get(key);
  if (column) return column;
  throw new HTTPException(400, { message: `${table.name} has no column ${JSON.stringify(key)}.` });
}

function likePattern(text: string): string {
  return `%${text.replaceAll(/[\\%_]/g, "\\$&")}%`;
}

function condition(table: Table, key: string, filter: Filter, bind: Bind): string {
  const { type } = columnOf(table, key);
  switch (filter.op) {
    case "contains":
      return `"${key}"::text ilike ${bind(likePattern(filter.value))}`;
    case "range": {
      const cast = type === "integer" ? "numeric" : type;
      const low =
        filter.min === undefined
          ? "true"
          : `"${key}" >= ${bind(String(filter.min))}::text::${cast}`;
      const high =
        filter.max === undefined
          ? "true"
          : `"${key}" <= ${bind(String(filter.max))}::text::${cast}`;
      return `${low} and ${high}`;
    }
    case "anyOf":
      return `"${key}" = any(${bind(filter.values.map(String))}::text[]::${type}[])`;
    case "is":
      return `"${key}"::text = ${bind(String(filter.value))}`;
    case "empty":
      return `(coalesce("${key}"::text, '') = '') = ${bind(filter.value)}`;
  }
}

export function where(table: Table, { filters = {}, search = "" }: Query, bind: Bind): string {
  const conditions = Object.entries(filters).map(([key, filter]) =>
    condition(table, key, filter, bind),
  );
  if (search.trim() !== "") {
    const pattern = bind(likePattern(search.trim()));
    const searched = [...table.columns].filter(([, column]) => column.isSearched);
    conditions.push(`(${searched.map(([key]) => `"${key}" ilike ${pattern}`).join(" or ")})`);
  }
  return conditions.join(" and ") || "true";
}

function orderBy(table: Table, sorts: readonly Sort[]): string {
  // The id settles ties, so that no row shows on two pages. One direction lets an index serve both.
  const tieBreak = { columnKey: "id", ascending: sorts.at(-1)?.ascending ?? true };
  const terms = [...sorts, tieBreak].map(({ columnKey, ascending }) => {
    const nulls = columnOf(table, columnKey).isRequired ? "" : " nulls last";
    return `"${columnKey}" ${ascending ? "asc" : "desc"}${nulls}`;
  });
  return terms.join(", ");
}

export function selectPage(table: Table, query: Query): Statement {
  const size = Math.min(query.perPage ?? largestPage, largestPage);
  const offset = ((query.page ?? 1) - 1) * size;
  const order = orderBy(table, query.sort ?? []);
  // Skipping over ids alone keeps a deep page inside the index.
  return statement(
    (bind) => `
      select ${asRecord} from ${table.name} t where id in (
        select id from ${table.name} where ${where(table, query, bind)}
        order by ${order} limit ${bind(size)} offset ${bind(offset)}
      ) order by ${order}`,
  );
}

export function count(table: Table, query: Query): Statement {
  return statement(
    (bind) =>
      `select count(*)::integer as total from ${table.name} where ${where(table, query, bind)}`,
  );
}

export function selectOne(table: Table, id: number): Statement {
  return statement((bind) => `select ${asRecord} from ${table.name} t where id = ${bind(id)}`);
}

function columnList(table: Table): string {
  return Array.from(table.columns.keys(), (key) => `"${key}"`).join(", ");
}

function valuesOf(table: Table, record: DataRecord, bind: Bind): string {
  const json = `${bind(JSON.stringify(record))}::text::json`;
  return `select ${columnList(table)} from json_populate_record(null::${table.name}, ${json})`;
}

export function insert(table: Table, record: DataRecord): Statement {
  return statement(
    (bind) => `
      insert into ${table.name} as t (${columnList(table)}) ${valuesOf(table, record, bind)}
      returning ${asRecord}`,
  );
}

/** Changes nothing unless the row is still at `version`. The check and the write are one step. */
export function update(table: Table, id: number, version: number, record: DataRecord): Statement {
  return statement(
    (bind) => `
      update ${table.name} t
      set (${columnList(table)}) = (${valuesOf(table, record, bind)}), version = version + 1
      where id = ${bind(id)} and version = ${bind(version)}
      returning ${asRecord}`,
  );
}

export function remove(table: Table, ids: readonly number[]): Statement {
  return statement(
    (bind) => `delete from ${table.name} where id = any(${bind(ids)}::integer[]) returning id`,
  );
}
