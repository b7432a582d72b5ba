import { hasFailedWith } from "../errors.js";
import { getEach, inBatches } from "../getMany.js";
import {
  identifierOf,
  type DataProvider,
  type DataRecord,
  type Id,
  type ReadOptions,
} from "../provider.js";
import type { Dialect } from "./dialect.js";
import { rowKey, type Chunk } from "./paging.js";

/** Reads records by a filter on their ids, and one by one those that this doesn't bring. */
export function getManyRemote<Part>(
  provider: Pick<DataProvider, "get">,
  dialect: Dialect<Part>,
  resource: string,
  ids: readonly Id[],
  options: ReadOptions | undefined,
): Promise<DataRecord[]> {
  const identifier = identifierOf(options);

  async function readFiltered(values: readonly Id[]): Promise<Chunk> {
    const part = dialect.filter(identifier, { op: "anyOf", values });
    if (part === undefined) return { rows: [] };
    try {
      return await dialect.open([part]).read(1, values.length);
    } catch (error) {
      if (hasFailedWith(error, "invalid")) return { rows: [] };
      throw error;
    }
  }

  return inBatches(ids, 50, async (values) => {
    const { rows, total } = await readFiltered(values);
    if (dialect.isStrict && rows.length === total) return rows;
    const found = new Map(rows.map((row) => [rowKey(row, identifier), row]));
    // The server may have skipped the filter, read only its last value, or capped the page.
    const missing = values.filter((id) => !found.has(String(id)));
    const listed = values.map((id) => found.get(String(id))).filter((row) => row !== undefined);
    return [...listed, ...(await getEach(provider, resource, missing, options))];
  });
}
