import type { Filter, Sort } from "../../query.js";
import { queryToParams } from "../../queryUrl.js";
import type { Params } from "../http/client.js";
import type { Position } from "../http/pagingParams.js";
import { isPrimitive, type Dialect } from "./dialect.js";

/** The names of a list's parameters. `false` says that the server has no such parameter. */
export interface ParamNames {
  /** The page's number, from `firstPage`. @default "_page" */
  page?: string;
  /** The number of the first page. @default 1, or 0 if the server turns out to start there */
  firstPage?: number;
  /** The number of rows to skip. When it is named, it is sent in place of `page`. */
  offset?: string;
  /** Takes the cursor that the page before gave. When it is named, it is sent in place of `page`. */
  cursor?: string;
  /** The size of a page. @default "_limit" */
  perPage?: string;
  /** Column keys, joined by commas. @default "_sort" */
  sort?: string | false;
  /** `asc` or `desc` for each key. With `false`, a descending key gets a minus sign. @default "_order" */
  order?: string | false;
  /** The search text. @default "q" */
  search?: string | false;
}

function positionOf({ cursor, offset, page, firstPage }: ParamNames): Position {
  if (cursor !== undefined) return { style: "cursor", name: cursor };
  if (offset !== undefined) return { style: "offset", name: offset };
  if (page !== undefined) return { style: "page", name: page, first: firstPage };
  return { style: "page", name: "_page", first: firstPage ?? 1 };
}

export function sortParams(names: ParamNames, sorts: readonly Sort[]): Params | undefined {
  const { sort = "_sort", order = "_order" } = names;
  if (sort === false || sorts.some(({ columnKey }) => columnKey.includes(","))) return undefined;
  if (order === false) {
    const signed = sorts.map(({ columnKey, ascending }) =>
      ascending ? columnKey : `-${columnKey}`,
    );
    return [[sort, signed.join(",")]];
  }
  return [
    [sort, sorts.map(({ columnKey }) => columnKey).join(",")],
    [order, sorts.map(({ ascending }) => (ascending ? "asc" : "desc")).join(",")],
  ];
}

/** One parameter for each bound that a range has. */
export function boundParams(
  range: { min?: number | string; max?: number | string },
  write: (side: "gte" | "lte", bound: string) => Params[number],
): Params {
  return [
    ...(range.min === undefined ? [] : [write("gte", String(range.min))]),
    ...(range.max === undefined ? [] : [write("lte", String(range.max))]),
  ];
}

/** The regular expression that matches what the user typed, and nothing else. */
export function literalPattern(text: string): string {
  return text.replaceAll(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** json-server's filters. It has none for emptiness. */
export function jsonServerFilter(key: string, filter: Filter): Params | undefined {
  switch (filter.op) {
    case "contains":
      return [[`${key}_like`, literalPattern(filter.value)]];
    case "range":
      return boundParams(filter, (side, bound) => [`${key}_${side}`, bound]);
    case "anyOf":
      if (!filter.values.every(isPrimitive)) return undefined;
      return filter.values.map((value) => [key, String(value)]);
    case "is":
      return [[key, String(filter.value)]];
    case "empty":
      return undefined;
  }
}

/** How a REST API spells each part of a query. */
export interface Words extends Omit<Dialect<Params>, "open"> {
  position: Position;
  size: { name: string; max?: number } | undefined;
}

export function namedWords(names: ParamNames): Omit<Words, "sort" | "filter"> {
  const { search = "q" } = names;
  return {
    position: positionOf(names),
    size: { name: names.perPage ?? "_limit" },
    search: (text) => (search === false ? undefined : [[search, text]]),
  };
}

export const ownWords: Words = {
  position: { style: "page", name: "page", first: 1 },
  size: { name: "perPage" },
  isStrict: true,
  sort: (sort) => [...queryToParams({ sort })],
  search: (search) => [...queryToParams({ search })],
  filter: (key, filter) => [...queryToParams({ filters: { [key]: filter } })],
};
