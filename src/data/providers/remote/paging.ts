import { getOwn } from "../../../base/objects.js";
import { ProviderError } from "../errors.js";
import { isId, type DataRecord } from "../provider.js";

/** One answer of a server. It may hold fewer rows than were asked for, and no count. */
export interface Chunk {
  rows: DataRecord[];
  total?: number | undefined;
  /** Whether rows follow these, where the server says. */
  hasMore?: boolean | undefined;
}

/** What earlier reads of one list have shown, so that it isn't tested again. */
export interface PagingMemory {
  /** The page sizes with which the server was seen to give full pages, one after another. */
  honouredSizes?: Set<number>;
  /** A larger page was refused. */
  maxSize?: number;
  /** The server gives all its rows, whatever is asked. */
  isUnpaged?: boolean;
}

export interface Paging {
  /** Asks for page `page`, counted from 1, of pages that hold `size` rows. */
  read(page: number, size: number): Promise<Chunk>;
  /** The server's largest page, where that is known. */
  maxSize?: number | undefined;
  /** The server takes no page size, so its own is learnt from the first page. */
  hasFixedSize?: boolean;
  /** A delete can't move a row onto a page that has been read, as with cursors. */
  isSteady?: boolean;
  /** Each page starts after a cursor. */
  isByCursor?: boolean;
  memory?: PagingMemory;
  /** Called when every page is the first. Returns true if it has found another way to page. */
  recover?(): boolean;
  /** Names the setting to mend if it can't recover. */
  advice?: string;
}

export function tooManyRows(limit: number): ProviderError {
  return new ProviderError(
    "tooManyRows",
    `The server can't apply this sort, search or filter, and more than ${limit} records are too many to load and go through here. Narrow the list with another filter, or raise "localLimit".`,
  );
}

export function pagingIgnored(advice = "Check how the provider asks for a page."): ProviderError {
  const detail = `The server has more records, but gives the same ones for each page. ${advice}`;
  return new ProviderError("other", detail, { detail });
}

/** Tells a row from the others: by its id, or else by all that it holds. */
export function rowKey(row: DataRecord, identifier: string): string {
  const id = getOwn(row, identifier);
  return isId(id) ? String(id) : JSON.stringify(row);
}

/** Whether two pages hold the same rows, in any order. */
export function haveSameRows(
  one: readonly DataRecord[],
  other: readonly DataRecord[],
  identifier: string,
): boolean {
  const keys = new Set(one.map((row) => rowKey(row, identifier)));
  return one.length === other.length && other.every((row) => keys.has(rowKey(row, identifier)));
}

/** Pages through rows that can only be had all at once. */
export function pageInMemory(load: () => Promise<DataRecord[]>): Paging {
  let loading: Promise<DataRecord[]> | undefined;
  return {
    isSteady: true,
    async read(page, size) {
      const rows = await (loading ??= load());
      const hasMore = page * size < rows.length;
      return { rows: rows.slice((page - 1) * size, page * size), total: rows.length, hasMore };
    },
  };
}
