import type { DataRecord, Id } from "../../../data/providers/provider.js";
import type { Bound } from "../resources/bind.js";
import type { Entry } from "../resources/catalog.js";

interface Batch {
  ids: Map<string, Id>;
  found: Promise<Map<string, DataRecord>>;
}

/** The records, by id as text. */
export async function findByIds(
  resource: Bound,
  ids: readonly Id[],
  signal?: AbortSignal,
): Promise<Map<string, DataRecord>> {
  const records = ids.length === 0 ? [] : await resource.getMany(ids, signal);
  return new Map(records.map((record) => [String(resource.idOf(record)), record]));
}

const openBatches = new WeakMap<Entry, Batch>();

function openBatch(resource: Bound): Batch {
  const ids = new Map<string, Id>();
  const found = new Promise((resolve) => setTimeout(resolve)).then(() => {
    openBatches.delete(resource.entry);
    return findByIds(resource, [...ids.values()]);
  });
  return { ids, found };
}

/** Reads one record, in a single request with the others that are asked for in the same task. */
export async function readInBatch(resource: Bound, id: Id): Promise<DataRecord | null> {
  const batch = openBatches.get(resource.entry) ?? openBatch(resource);
  openBatches.set(resource.entry, batch);
  batch.ids.set(String(id), id);
  return (await batch.found).get(String(id)) ?? null;
}
