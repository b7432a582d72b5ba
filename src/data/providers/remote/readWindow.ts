import { isSameValue } from "../../../base/equality.js";
import { ProviderError, toProviderError } from "../errors.js";
import type { DataRecord, ListResult } from "../provider.js";

/** One answer of a server. It may hold fewer rows than were asked for, and no count. */
export interface Chunk {
  rows: DataRecord[];
  total?: number | undefined;
}

export interface Paging {
  /** Asks for page `page`, counted from 1, of pages that hold `size` rows. */
  read(page: number, size: number): Promise<Chunk>;
  /** The server's largest page, where that is known. */
  maxSize?: number | undefined;
  /** The server takes no page size, so its own is learnt from the first page. */
  hasFixedSize?: boolean;
}

export interface RowWindow {
  offset: number;
  /** Infinity for all the rest. */
  count: number;
}

const largestPage = 1000;

export function tooManyRows(limit: number): ProviderError {
  return new ProviderError(
    "tooManyRows",
    `The server can't apply this sort, search or filter, and more than ${limit} records are too many to load and go through here. Narrow the list with another filter, or raise "localLimit".`,
  );
}

/** Django REST Framework answers a page past the end with 404, and PostgREST with 416. */
async function readPage(paging: Paging, page: number, size: number): Promise<Chunk> {
  try {
    return await paging.read(page, size);
  } catch (error) {
    const { status } = toProviderError(error);
    if (page === 1 || (status !== 404 && status !== 416)) throw error;
    return { rows: [], total: (await paging.read(1, size)).total };
  }
}

function isAsAsked({ rows, total }: Chunk, start: number, size: number): boolean {
  return total === undefined || rows.length === Math.max(0, Math.min(size, total - start));
}

/**
 * Reads a range of rows in as many requests as it takes, whatever the server makes of the page
 * size: it may cap it, have a fixed one, or not page at all.
 */
export async function readWindow(
  paging: Paging,
  { offset, count }: RowWindow,
  limit = Infinity,
): Promise<ListResult> {
  const asked = Math.min(count, paging.maxSize ?? largestPage);
  let probedPage = paging.hasFixedSize ? 1 : Math.floor(offset / asked) + 1;
  let probe = await readPage(paging, probedPage, asked);
  if (probedPage > 1 && !isAsAsked(probe, (probedPage - 1) * asked, asked)) {
    probedPage = 1;
    probe = await paging.read(1, asked);
  }
  const given = probe.rows.length;
  if (given === probe.total || (!paging.hasFixedSize && given > asked && !probe.total)) {
    if (given > limit) throw tooManyRows(limit);
    return { rows: probe.rows.slice(offset, offset + count), total: given };
  }
  // With no count to tell a cap from the end, a full read takes a short page for a cap.
  const mayGoOn = probe.total !== undefined || count === Infinity || paging.hasFixedSize;
  const size = probedPage === 1 && given > 0 && mayGoOn ? given : asked;

  const firstPage = Math.floor(offset / size) + 1;
  const start = (firstPage - 1) * size;
  const canReuse = firstPage === probedPage;
  const rows: DataRecord[] = [];
  let chunk = canReuse ? probe : await readPage(paging, firstPage, size);
  for (let page = firstPage + 1; ; page += 1) {
    for (const row of chunk.rows) rows.push(row);
    const { total } = chunk;
    const end = start + rows.length;
    if ((total ?? end) > limit) throw tooManyRows(limit);
    const isLast = chunk.rows.length < size || end >= (total ?? Infinity);
    if (isLast || end >= offset + count) {
      const found = rows.slice(offset - start, offset - start + count);
      if (isLast || total !== undefined) return { rows: found, total: total ?? end };
      return { rows: found, total: end + 1, isLowerBound: true };
    }
    const next = await readPage(paging, page, size);
    // A server that ignores paging gives the same rows for ever.
    chunk = isSameValue(next.rows, chunk.rows) ? { rows: [] } : next;
  }
}
