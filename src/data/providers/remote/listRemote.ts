import { nameToPath, valueAt } from "../../../base/path.js";
import { fieldAt } from "../../../schema/model/fields.js";
import type { Filter, Query, Sort } from "../../query.js";
import type { CallOptions, DataRecord, ListResult } from "../provider.js";
import { queryRecords } from "../queryRecords.js";
import { readWindow, type Paging } from "./readWindow.js";

export interface LocalLimit {
  /**
   * A sort, search or filter that the server can't apply is applied in the browser, to at most
   * this many records. Past it, the list fails rather than show wrong rows. @default 10000
   */
  localLimit?: number;
}

/** Says a query in one server's words. Each part is undefined where the server has none for it. */
export interface Dialect<Part> {
  sort: (sort: readonly Sort[]) => Part | undefined;
  search: (text: string) => Part | undefined;
  filter: (key: string, filter: Filter) => Part | undefined;
  /** Reads the rows that `parts` describe. */
  open: (parts: Part[]) => Paging;
}

export const defaultLocalLimit = 10_000;

const everything = { offset: 0, count: Infinity };

export function holdsList(key: string, options: CallOptions | undefined): boolean {
  const node = options?.model && fieldAt(options.model.root, nameToPath(key))?.node;
  return node?.kind === "list" || (node?.kind === "scalar" && node.multiple);
}

/** Servers skip a parameter they don't know, and "all matching" must never mean every record. */
function wasIgnored(key: string, filter: Filter, rows: readonly DataRecord[]): boolean {
  if (filter.op !== "anyOf" && filter.op !== "is") return false;
  const wanted = new Set((filter.op === "is" ? [filter.value] : filter.values).map(String));
  const path = nameToPath(key);
  return rows.some((row) => ![valueAt(row, path)].flat().some((held) => wanted.has(String(held))));
}

/** Answers a query with the server's help, and does here whatever part of it the server can't. */
export async function listRemote<Part>(
  dialect: Dialect<Part>,
  query: Query,
  options: (CallOptions & LocalLimit) | undefined,
): Promise<ListResult> {
  const { page = 1, perPage, sort = [], search = "" } = query;
  const parts: Part[] = [];
  function send(part: Part | undefined): boolean {
    if (part !== undefined) parts.push(part);
    return part !== undefined;
  }

  const filters = Object.entries(query.filters ?? {}).filter(
    ([, filter]) => filter.op !== "anyOf" || filter.values.length > 0,
  );
  const sent = filters.filter(([key, filter]) => send(dialect.filter(key, filter)));
  const isSorted = sort.length === 0 || send(dialect.sort(sort));
  const isSearched = search.trim() === "" || send(dialect.search(search.trim()));
  const paging = dialect.open(parts);

  if (isSorted && isSearched && sent.length === filters.length) {
    const range =
      perPage === undefined ? everything : { offset: (page - 1) * perPage, count: perPage };
    const result = await readWindow(paging, range);
    if (!sent.some(([key, filter]) => wasIgnored(key, filter, result.rows))) return result;
  }

  const { rows } = await readWindow(paging, everything, options?.localLimit ?? defaultLocalLimit);
  const left = filters.filter((entry) => !sent.includes(entry) || wasIgnored(...entry, rows));
  const remainder = {
    page,
    perPage,
    sort: isSorted ? [] : sort,
    search: isSearched ? "" : search,
    filters: Object.fromEntries(left),
  };
  return queryRecords(rows, remainder, options);
}

export function isPrimitive(value: unknown): value is string | number | boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}
