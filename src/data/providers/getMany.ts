import { hasFailedWith } from "./errors.js";
import type { DataProvider, DataRecord, Id, ReadOptions } from "./provider.js";

/** Runs `read` on a few ids at a time, so that no URL grows too long and no server is flooded. */
export async function inBatches<Key = Id>(
  ids: readonly Key[],
  size: number,
  read: (batch: Key[]) => Promise<DataRecord[]>,
): Promise<DataRecord[]> {
  const records: DataRecord[] = [];
  for (let start = 0; start < ids.length; start += size) {
    records.push(...(await read(ids.slice(start, start + size))));
  }
  return records;
}

/** `getMany` for a provider that reads one record at a time. */
export function getEach(
  provider: Pick<DataProvider, "get">,
  resource: string,
  ids: readonly Id[],
  options?: ReadOptions,
): Promise<DataRecord[]> {
  async function getOne(id: Id): Promise<DataRecord[]> {
    try {
      return [await provider.get(resource, id, options)];
    } catch (error) {
      if (hasFailedWith(error, "notFound")) return [];
      throw error;
    }
  }
  return inBatches(ids, 6, async (batch) => (await Promise.all(batch.map(getOne))).flat());
}
