import { ProviderError, toProviderError } from "../errors.js";
import type { DataRecord, ListResult } from "../provider.js";
import {
  haveSameRows,
  pagingIgnored,
  tooManyRows,
  type Chunk,
  type Paging,
  type PagingMemory,
} from "./paging.js";

export interface RowWindow {
  offset: number;
  /** Infinity for all the rest. */
  count: number;
}

export interface WindowOptions {
  /** Fails rather than read more rows than this. */
  limit?: number | undefined;
  /** @default "id" */
  identifier?: string | undefined;
  /** Whether a later page is the first again, though its rows differ, as they may among ties. */
  isRepeat?: (first: readonly DataRecord[], later: readonly DataRecord[]) => Promise<boolean>;
}

const largestPage = 1000;
/** The sizes to try after a larger one was refused, as FastAPI does past a parameter's maximum. */
const usualMaximums = [100, 50, 20, 10];
/** No server caps its pages below this. */
const smallestCap = 5;

class RepeatedPage extends Error {}

/** One attempt to read a window. It asks for no page twice. */
class WindowReader {
  private readonly paging: Paging;
  private readonly memory: PagingMemory;
  private readonly window: RowWindow;
  private readonly limit: number;
  private readonly identifier: string;
  private readonly isRepeat: WindowOptions["isRepeat"];
  private readonly chunks = new Map<string, Chunk>();

  constructor(paging: Paging, window: RowWindow, options: WindowOptions) {
    this.paging = paging;
    this.memory = paging.memory ?? {};
    this.window = window;
    this.limit = options.limit ?? Infinity;
    this.identifier = options.identifier ?? "id";
    this.isRepeat = options.isRepeat;
  }

  async read(): Promise<ListResult> {
    const { maxSize = largestPage } = this.paging;
    const wanted = Math.min(this.window.count, maxSize, this.memory.maxSize ?? Infinity);
    const direct = await this.readDirectly(wanted);
    if (direct) return direct;
    const { first, asked } = await this.readFirst(wanted);
    if (await this.isEverything(first, asked)) return this.finish(0, first.rows, true, undefined);
    // The count that is left at this point may be only that of the page's own rows.
    const isCounted = first.total !== undefined && first.total !== first.rows.length;
    return this.readOn(first, asked, isCounted);
  }

  /** Django REST Framework answers a page past the end with 404, and PostgREST with 416. */
  private async page(page: number, size: number): Promise<Chunk> {
    const key = `${page} of ${size}`;
    const chunk =
      this.chunks.get(key) ??
      (await this.paging.read(page, size).catch((error: unknown): Chunk => {
        const { status } = toProviderError(error);
        if (page === 1 || (status !== 404 && status !== 416)) throw error;
        return { rows: [] };
      }));
    this.chunks.set(key, chunk);
    return chunk;
  }

  /** A later page in one request, where the answer leaves no doubt that it is that page. */
  private async readDirectly(size: number): Promise<ListResult | undefined> {
    const { offset, count } = this.window;
    if (offset === 0 || size !== count || offset % size !== 0) return undefined;
    if (this.paging.hasFixedSize || this.memory.isUnpaged) return undefined;
    const chunk = await this.page(offset / size + 1, size).catch((error: unknown) => {
      if (toProviderError(error).kind !== "invalid") throw error;
    });
    if (!chunk || chunk.rows.length === 0) return undefined;
    const { rows, total, hasMore } = chunk;
    const fitsCount = total !== undefined && rows.length === Math.min(size, total - offset);
    const isSure = this.memory.honouredSizes?.has(size)
      ? fitsCount || (total === undefined && rows.length <= size)
      : fitsCount && rows.length < Math.min(size, smallestCap);
    if (!isSure) return undefined;
    const isLast = hasMore === undefined ? rows.length < size : !hasMore;
    return this.finish(offset, rows, isLast, total);
  }

  private async readFirst(asked: number): Promise<{ first: Chunk; asked: number }> {
    try {
      return { first: await this.page(1, asked), asked };
    } catch (error) {
      const smaller = usualMaximums.find((size) => size < asked);
      if (smaller === undefined || toProviderError(error).kind !== "invalid") throw error;
      const found = await this.readFirst(smaller);
      this.memory.maxSize = found.asked;
      return found;
    }
  }

  private async isEverything({ rows, total, hasMore }: Chunk, asked: number): Promise<boolean> {
    if (rows.length === 0 && total) {
      const detail = `The server counts ${total} records, but its first page is empty. ${this.paging.advice ?? ""}`;
      throw new ProviderError("other", detail.trim(), { detail: detail.trim() });
    }
    if (rows.length === 0) return true;
    if (total !== undefined && total > rows.length) return false;
    if (hasMore !== undefined) return !hasMore;
    if (total !== undefined && rows.length !== asked) return true;
    if (total === undefined && rows.length > asked && this.memory.isUnpaged) return true;
    if (total === undefined && rows.length === asked) return false;
    if (rows.length < asked && this.memory.honouredSizes?.has(asked)) return true;
    // Only the next page can tell the end of a list from a cap on its pages.
    const next = await this.page(2, rows.length);
    const isRepeat = haveSameRows(rows, next.rows, this.identifier);
    if (isRepeat && rows.length > asked) this.memory.isUnpaged = true;
    return isRepeat || next.rows.length === 0;
  }

  /** Goes on in pages of the size that the server gave the first. */
  private async readOn(first: Chunk, asked: number, isCounted: boolean): Promise<ListResult> {
    const { offset, count } = this.window;
    // json-server 1 answers a page past the end with the last one.
    if (isCounted && first.total !== undefined && offset >= first.total) {
      return { rows: [], total: first.total };
    }
    const size = first.rows.length;
    const firstPage = Math.floor(offset / size) + 1;
    const start = (firstPage - 1) * size;
    const rows: DataRecord[] = [];
    for (let page = firstPage; ; page += 1) {
      const chunk = page === 1 ? first : await this.page(page, size);
      const total = isCounted ? (chunk.total ?? first.total) : undefined;
      if (page > 1 && (await this.repeats(first.rows, chunk.rows))) {
        return this.readUnmoving(first, total);
      }
      if (page > 1 && size === asked && chunk.rows.length > 0) {
        (this.memory.honouredSizes ??= new Set()).add(size);
      }
      for (const row of chunk.rows) rows.push(row);
      if (rows.length === 0 && total === undefined) return this.pastTheEnd(page, size);
      const end = start + rows.length;
      if ((total ?? end) > this.limit) throw tooManyRows(this.limit);
      const isShort = chunk.hasMore === undefined ? chunk.rows.length < size : !chunk.hasMore;
      const isLast = isShort || chunk.rows.length === 0 || end >= (total ?? Infinity);
      if (isLast || end >= offset + count) return this.finish(start, rows, isLast, total);
    }
  }

  private async repeats(first: DataRecord[], later: DataRecord[]): Promise<boolean> {
    if (haveSameRows(first, later, this.identifier)) return true;
    const isInDoubt = first.length === later.length && !this.memory.honouredSizes?.size;
    return isInDoubt && (await this.isRepeat?.(first, later)) === true;
  }

  /** Every page is the first. That is right only if it holds all that there is. */
  private async readUnmoving(first: Chunk, total: number | undefined): Promise<ListResult> {
    const { length } = first.rows;
    if (total !== undefined && this.window.offset >= total) return { rows: [], total };
    const hasMore = total !== undefined || first.hasMore || (await this.mayExceed(length));
    if (hasMore) throw new RepeatedPage();
    return this.finish(0, first.rows, true, undefined);
  }

  /** A server that refuses a larger page leaves open whether it has more. */
  private async mayExceed(length: number): Promise<boolean> {
    try {
      return (await this.page(1, length + 1)).rows.length > length;
    } catch (error) {
      if (toProviderError(error).kind !== "invalid") throw error;
      return true;
    }
  }

  /** With no count, the page before an empty one shows where the list ends, unless it is empty too. */
  private async pastTheEnd(page: number, size: number): Promise<ListResult> {
    const before = page === 2 ? size : (await this.page(page - 1, size)).rows.length;
    if (before === 0) return { rows: [], total: size, isLowerBound: true };
    return { rows: [], total: (page - 2) * size + before };
  }

  private finish(
    start: number,
    read: DataRecord[],
    isLast: boolean,
    total: number | undefined,
  ): ListResult {
    const { offset, count } = this.window;
    const end = start + read.length;
    if (end > this.limit) throw tooManyRows(this.limit);
    const rows = read.slice(offset - start, offset - start + count);
    if (isLast || total !== undefined) return { rows, total: total ?? end };
    return { rows, total: end + 1, isLowerBound: true };
  }
}

/**
 * Reads a range of rows in as many requests as it takes, whatever the server makes of the page
 * size: it may cap it, refuse it, have a fixed one, or not page at all.
 */
export async function readWindow(
  paging: Paging,
  window: RowWindow,
  options: WindowOptions = {},
): Promise<ListResult> {
  for (let hasRecovered = false; ; hasRecovered = true) {
    try {
      return await new WindowReader(paging, window, options).read();
    } catch (error) {
      if (!(error instanceof RepeatedPage)) throw error;
      if (hasRecovered || !paging.recover?.()) throw pagingIgnored(paging.advice);
    }
  }
}
