import { queryFromParams, type AggregateGroup, type GroupBy, type TotalKind } from "formtable/data";
import { HTTPException } from "hono/http-exception";
import type { Connection } from "./database.js";
import { columnOf, statement, where } from "./sql.js";
import type { Table } from "./tables.js";

const mostGroups = 10_000;

const datePatterns = { day: "YYYY-MM-DD", month: "YYYY-MM", year: "YYYY" };

const functions = new Map<string, string>(
  Object.entries({
    sum: "sum",
    average: "avg",
    min: "min",
    max: "max",
    count: "count",
  } satisfies Record<TotalKind, string>),
);

function refuse(message: string): never {
  throw new HTTPException(400, { message });
}

function keyTerm(table: Table, groupBy: GroupBy): string {
  const { columnKey, unit } =
    typeof groupBy === "string" ? { columnKey: groupBy, unit: undefined } : groupBy;
  const { type } = columnOf(table, columnKey);
  if (type === "date") return `to_char("${columnKey}", '${datePatterns[unit ?? "day"]}')`;
  if (unit) refuse(`"${columnKey}" holds no dates, so it can't be grouped by ${unit}.`);
  if (type === "text") return `nullif("${columnKey}", '')`;
  // The drivers give a numeric as text.
  return type === "numeric" ? `"${columnKey}"::float8` : `"${columnKey}"`;
}

function totalTerm(table: Table, key: string, kind: string): string {
  const { type } = columnOf(table, key);
  const name = functions.get(kind) ?? refuse(`${JSON.stringify(kind)} is not a kind of total.`);
  if (kind === "count") return `count(nullif("${key}"::text, ''))::float8`;
  if (type !== "integer" && type !== "numeric")
    refuse(`"${key}" holds no numbers, so it has no ${kind}.`);
  return `${name}("${key}")::float8`;
}

/** Answers a query in its URL form, with a parameter such as `total.price=sum` for each total. */
export async function aggregate(
  connection: Connection,
  table: Table,
  params: URLSearchParams,
): Promise<AggregateGroup[]> {
  const query = queryFromParams(params);
  const keys = (query.groupBy ?? []).map((groupBy) => keyTerm(table, groupBy));
  const totals = [...params].flatMap(([name, kind]) =>
    name.startsWith("total.") ? [{ key: name.slice("total.".length), kind }] : [],
  );
  const terms = [
    ...keys.map((term, index) => `${term} as key${index}`),
    ...totals.map(({ key, kind }, index) => `${totalTerm(table, key, kind)} as total${index}`),
    "count(*)::integer as count",
  ];
  const rows = await connection.query(
    statement(
      (bind) => `
        select ${terms.join(", ")} from ${table.name} where ${where(table, query, bind)}
        group by ${keys.join(", ") || "()"} limit ${bind(mostGroups + 1)}`,
    ),
  );
  if (rows.length > mostGroups) refuse(`There are more than ${mostGroups} groups.`);

  return rows.map((row) => ({
    keys: keys.map((_, index) => row[`key${index}`]),
    count: Number(row.count),
    totals: Object.fromEntries(
      totals.flatMap(({ key }, index) => {
        const total = row[`total${index}`];
        return typeof total === "number" ? [[key, total]] : [];
      }),
    ),
  }));
}
