import { nextTask } from "../../../data/providers/nextTask.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { readWindow, type Chunk } from "../../../data/providers/remote/readWindow.js";
import type { Query } from "../../../data/query.js";
import type { Bound } from "../resources/bind.js";
import { retrying } from "../state/retry.js";

export interface Reading {
  signal?: AbortSignal | undefined;
  onProgress?: (done: number, total: number) => void;
  /** Fails rather than read more rows than this. */
  limit?: number;
}

/** Every record that matches a query, each once, whatever its page. */
export async function readAll(
  resource: Bound,
  query: Query,
  reading: Reading,
): Promise<DataRecord[]> {
  const { signal, onProgress, limit } = reading;
  let done = 0;
  async function read(page: number, perPage: number): Promise<Chunk> {
    signal?.throwIfAborted();
    const { rows, total, isLowerBound } = await retrying(() =>
      resource.list({ ...query, page, perPage }, signal),
    );
    done += rows.length;
    onProgress?.(Math.min(done, total), total);
    // A provider in memory answers without ever letting the page paint.
    if (done < total) await nextTask();
    return { rows, total: isLowerBound ? undefined : total };
  }
  const { rows } = await readWindow({ read }, { offset: 0, count: Infinity }, limit);
  // A record that someone adds meanwhile pushes another onto two pages.
  return [...new Map(rows.map((row) => [resource.idOf(row) ?? row, row])).values()];
}
