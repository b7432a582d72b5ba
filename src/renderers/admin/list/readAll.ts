import { nextTask } from "../../../data/providers/nextTask.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import type { Paging } from "../../../data/providers/remote/paging.js";
import { readWhole } from "../../../data/providers/remote/readWhole.js";
import type { Query } from "../../../data/query.js";
import type { Bound } from "../resources/bind.js";
import { retrying } from "../state/retry.js";
import { queryRecords } from "../../../data/providers/queryRecords.js";

export interface Reading {
  signal?: AbortSignal | undefined;
  onProgress?: (done: number, total: number) => void;
  /** Fails rather than read more rows than this. */
  limit?: number;
  /** Reads a server twice, to be sure that a delete meanwhile has hidden no record. @default true */
  isConfirmed?: boolean;
}

/** Every record that matches a query, each once, whatever its page. It fails rather than miss one. */
export async function readAll(
  resource: Bound,
  query: Query,
  reading: Reading,
): Promise<DataRecord[]> {
  const { signal, onProgress, limit, isConfirmed = true } = reading;
  const { identifier } = resource;

  function open(sort: Query["sort"]): Paging {
    return {
      async read(page, perPage) {
        signal?.throwIfAborted();
        const { rows, total, isLowerBound } = await retrying(() =>
          resource.list({ ...query, sort, page, perPage }, signal),
        );
        const hasMore = page * perPage < total;
        // A provider in memory answers without ever letting the page paint.
        if (hasMore) await nextTask();
        return { rows, hasMore, total: isLowerBound ? undefined : total };
      },
    };
  }

  const { rows, isUntied } = await readWhole(open(query.sort), {
    identifier,
    limit,
    onProgress,
    isConfirmed: isConfirmed && !resource.isLocal,
    openUntied: () => open([{ columnKey: identifier, ascending: true }]),
  });
  if (!isUntied) return rows;
  return (await queryRecords(rows, { sort: query.sort }, { ...resource.callOptions, signal })).rows;
}
