import { valueAt } from "../../../base/path.js";
import { plainText } from "../../../data/engine/sortKey.js";
import { inBatches } from "../../../data/providers/getMany.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { defaultLocalLimit } from "../../../data/providers/remote/listRemote.js";
import type { Leaf } from "../../../data/records/leaves.js";
import { readAll } from "../list/readAll.js";
import type { Bound } from "../resources/bind.js";

/** Gives all the records that a text names. */
export type Finder = (text: string) => DataRecord[];

function toKey(text: string): string {
  return text.trim().normalize("NFC").toLowerCase();
}

/** Finds records by a text of theirs. Case counts only where it tells two apart. */
function indexBy(records: readonly DataRecord[], textOf: (record: DataRecord) => string): Finder {
  const index = new Map<string, DataRecord[]>();
  for (const record of records) {
    const key = toKey(textOf(record));
    const alike = index.get(key);
    if (alike) alike.push(record);
    else index.set(key, [record]);
  }
  return (text) => {
    const alike = index.get(toKey(text)) ?? [];
    const exact =
      alike.length > 1 ? alike.filter((record) => textOf(record).trim() === text.trim()) : [];
    return exact.length > 0 ? exact : alike;
  };
}

/** Whether reading all of a resource is in order. */
export async function isSmall(resource: Bound, signal: AbortSignal | undefined): Promise<boolean> {
  if (resource.isLocal) return true;
  const { total, isLowerBound } = await resource.list({ page: 1, perPage: 10 }, signal);
  return total <= defaultLocalLimit && !isLowerBound;
}

function distinct(resource: Bound, records: readonly DataRecord[]): DataRecord[] {
  return [...new Map(records.map((record) => [resource.idOf(record), record])).values()];
}

/** Finds records by their labels. A large resource is searched for each of `texts`. */
export async function finderByLabel(
  resource: Bound,
  texts: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Finder> {
  if (texts.length === 0 || !resource.can("list")) return () => [];
  const reading = {
    signal,
    limit: resource.isLocal ? undefined : defaultLocalLimit,
    isConfirmed: false,
  };
  const found: DataRecord[][] = [];
  if (await isSmall(resource, signal)) found.push(await readAll(resource, {}, reading));
  else for (const search of texts) found.push(await readAll(resource, { search }, reading));
  const shown = distinct(resource, found.flat()).filter((record) => resource.can("show", record));
  return indexBy(shown, resource.labelOf);
}

/** Finds records by one field. A large resource is filtered for `values`. */
export async function finderByField(
  resource: Bound,
  leaf: Leaf,
  values: readonly unknown[],
  signal: AbortSignal | undefined,
): Promise<Finder> {
  const read = (some?: readonly unknown[]): Promise<DataRecord[]> =>
    readAll(resource, some ? { filters: { [leaf.name]: { op: "anyOf", values: some } } } : {}, {
      signal,
    });
  const records = (await isSmall(resource, signal))
    ? await read()
    : await inBatches(values, 50, read);
  return indexBy(distinct(resource, records), (record) => plainText(valueAt(record, leaf.path)));
}
