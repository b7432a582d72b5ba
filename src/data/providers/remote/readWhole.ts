import { getOwn } from "../../../base/objects.js";
import { CheckError } from "../errors.js";
import { isId, type DataRecord } from "../provider.js";
import type { Chunk, Paging } from "./paging.js";
import { readWindow, type WindowOptions } from "./readWindow.js";

export interface WholeOptions extends WindowOptions {
  /** The same rows in an order that has no ties, for when pages overlap. */
  openUntied?: () => Paging;
  /** Reads twice even if the count held still, as it does when one record replaces another. */
  isConfirmed?: boolean;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface Whole {
  rows: DataRecord[];
  /** The rows came from `openUntied`, and are in its order. */
  isUntied: boolean;
}

interface Pass {
  rows: Map<string, DataRecord>;
  /** Nothing shows that a record is missing. */
  addsUp: boolean;
  /** No record can have slipped between two pages unseen. */
  isSafe: boolean;
}

const mostPasses = 5;

async function readPass(paging: Paging, options: WholeOptions): Promise<Pass> {
  const { identifier = "id", isConfirmed = false, onProgress } = options;
  const chunks: Chunk[] = [];
  let done = 0;
  async function read(page: number, size: number): Promise<Chunk> {
    const chunk = await paging.read(page, size);
    chunks.push(chunk);
    done += chunk.rows.length;
    const total = chunk.total ?? done + Number(chunk.hasMore === true);
    onProgress?.(Math.min(done, total), total);
    return chunk;
  }
  const found = await readWindow({ ...paging, read }, { offset: 0, count: Infinity }, options);

  const isOnePage = found.rows.length === chunks[0]?.rows.length;
  const rows = new Map<string, DataRecord>();
  for (const [index, row] of found.rows.entries()) {
    const id = getOwn(row, identifier);
    const key = isId(id) ? `id ${id}` : `row ${index}`;
    rows.set(isOnePage && rows.has(key) ? `row ${index}` : key, row);
  }
  const totals = new Set(chunks.flatMap(({ total }) => total ?? []));
  const least = Math.min(found.total, ...(totals.has(found.total) ? totals : []));
  const looksCalm = chunks[0]?.total === undefined ? isOnePage : totals.size === 1;
  return {
    rows,
    addsUp: rows.size >= least,
    isSafe: !isConfirmed && (chunks.length === 1 || paging.isSteady === true || looksCalm),
  };
}

/**
 * Reads every row once, or fails. A record slips between two pages when an earlier one is deleted,
 * or when the server orders ties anew for each page. So a read that may have lost one is repeated,
 * until it holds all that the read before it did.
 */
export async function readWhole(paging: Paging, options: WholeOptions = {}): Promise<Whole> {
  let current = paging;
  let previous: Pass | undefined;
  for (let passes = 0; passes < mostPasses; passes += 1) {
    const pass = await readPass(current, options);
    const isAgreed = previous && [...previous.rows.keys()].every((key) => pass.rows.has(key));
    if (pass.addsUp && (pass.isSafe || isAgreed)) {
      return { rows: [...pass.rows.values()], isUntied: current !== paging };
    }
    if (!pass.addsUp && current === paging) current = options.openUntied?.() ?? paging;
    previous = pass.addsUp ? pass : undefined;
  }
  throw new CheckError(
    "incomplete",
    "The records could not be read whole: their pages overlap, fall short of their count or keep changing.",
  );
}
