import { setOwn } from "../base/objects.js";
import type { DateUnit, Filter, GroupBy, Query, Sort } from "./query.js";
import { fromLooseJson, toLooseJson } from "./records/looseJson.js";

// Version 1 of the URL form, which is what a URL with no `queryVersion` holds:
//   page=2&perPage=25&search=oslo&sort=name&sort=-age
//   contains.name=an&min.age=18&max.age=65&anyOf.plan=team&anyOf.plan=pro&is.paid=true&empty.note=false
//   groupBy=plan&groupBy.month=createdAt

const filterParam = /^(contains|min|max|anyOf|is|empty)\.(.*)$/s;
const groupParams = new Map<string, DateUnit | undefined>([
  ["groupBy", undefined],
  ["groupBy.day", "day"],
  ["groupBy.month", "month"],
  ["groupBy.year", "year"],
]);
const plainParams = new Set(["page", "perPage", "search", "sort", "queryVersion"]);

function writeSort({ columnKey, ascending }: Sort): string {
  if (!ascending) return `-${columnKey}`;
  return /^[+-]/.test(columnKey) ? `+${columnKey}` : columnKey;
}

function readSort(text: string): Sort {
  return { columnKey: text.replace(/^[+-]/, ""), ascending: !text.startsWith("-") };
}

function writeFilter(params: URLSearchParams, key: string, filter: Filter): void {
  if (filter.op === "range") {
    if (filter.min !== undefined) params.append(`min.${key}`, toLooseJson(filter.min));
    if (filter.max !== undefined) params.append(`max.${key}`, toLooseJson(filter.max));
  } else if (filter.op === "anyOf") {
    for (const value of filter.values) params.append(`anyOf.${key}`, toLooseJson(value));
  } else {
    params.append(`${filter.op}.${key}`, String(filter.value));
  }
}

function readFilter(op: string, text: string, before: Filter | undefined): Filter | undefined {
  if (op === "contains") return text === "" ? undefined : { op, value: text };
  const value = fromLooseJson(text);
  if (op === "anyOf") {
    return { op, values: [...(before?.op === "anyOf" ? before.values : []), value] };
  }
  if (op === "is" || op === "empty") return typeof value === "boolean" ? { op, value } : undefined;
  if (value === "" || (typeof value !== "number" && typeof value !== "string")) return undefined;
  return { ...(before?.op === "range" ? before : { op: "range" }), [op]: value };
}

function readGroupBy(params: URLSearchParams): GroupBy[] {
  return [...params].flatMap(([name, columnKey]): GroupBy[] => {
    if (!groupParams.has(name) || columnKey === "") return [];
    const unit = groupParams.get(name);
    return [unit ? { columnKey, unit } : columnKey];
  });
}

function readCount(text: string | null): number | undefined {
  return text !== null && /^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined;
}

/** Writes a query as URL parameters. Those of `base` that are no part of a query are kept. */
export function queryToParams(query: Query, base?: URLSearchParams | string): URLSearchParams {
  const others = [...new URLSearchParams(base)].filter(
    ([name]) => !plainParams.has(name) && !groupParams.has(name) && !filterParam.test(name),
  );
  const params = new URLSearchParams(others);
  if (query.page !== undefined && query.page !== 1) params.set("page", String(query.page));
  if (query.perPage !== undefined) params.set("perPage", String(query.perPage));
  if (query.search) params.set("search", query.search);
  for (const sort of query.sort ?? []) params.append("sort", writeSort(sort));
  for (const [key, filter] of Object.entries(query.filters ?? {})) writeFilter(params, key, filter);
  for (const level of query.groupBy ?? []) {
    if (typeof level === "string") params.append("groupBy", level);
    else params.append(`groupBy.${level.unit}`, level.columnKey);
  }
  return params;
}

/** Reads a query from URL parameters. Anyone can edit a URL, so what makes no sense is left out. */
export function queryFromParams(source: URLSearchParams | string): Query {
  const params = new URLSearchParams(source);
  if ((params.get("queryVersion") ?? "1") !== "1") return {};

  const filters: Record<string, Filter> = {};
  for (const [name, text] of params) {
    const [, op, key] = filterParam.exec(name) ?? [];
    if (op === undefined || key === undefined) continue;
    const filter = readFilter(op, text, Object.hasOwn(filters, key) ? filters[key] : undefined);
    if (filter) setOwn(filters, key, filter);
  }

  const page = readCount(params.get("page"));
  const perPage = readCount(params.get("perPage"));
  const search = params.get("search");
  const sort = params.getAll("sort").filter(Boolean).map(readSort);
  const groupBy = readGroupBy(params);
  return {
    ...(page !== undefined && { page }),
    ...(perPage !== undefined && { perPage }),
    ...(search ? { search } : {}),
    ...(sort.length > 0 && { sort }),
    ...(Object.keys(filters).length > 0 && { filters }),
    ...(groupBy.length > 0 && { groupBy }),
  };
}
