import { isSameValue } from "../../../base/equality.js";
import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { ConflictError, ProviderError } from "../errors.js";
import { identifierOf, isId, type CallOptions, type DataRecord, type Id } from "../provider.js";

// What a server would do, shared by the providers that have none.

/** The starting records, by resource name. */
export type Seed = Readonly<Record<string, readonly object[]>>;

/** Remembers which ids were given out, so that a deleted record's id is never used again. */
export interface IdCounter {
  highest: number;
  hasTextIds: boolean;
}

export function countId(counter: IdCounter, id: Id): IdCounter {
  const number = Number(id);
  return {
    highest: Number.isSafeInteger(number) ? Math.max(counter.highest, number) : counter.highest,
    hasTextIds: counter.hasTextIds || typeof id === "string",
  };
}

function randomUuid(): string {
  // crypto.randomUUID exists on secure origins only.
  const random = crypto.getRandomValues(new Uint8Array(36));
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replaceAll("x", (_, place: number) =>
    ((random[place] ?? 0) % 16).toString(16),
  );
}

function wantsTextIds(counter: IdCounter, options: CallOptions | undefined): boolean {
  const root = options?.model?.root;
  const fields = root?.kind === "object" ? root.fields : [];
  const node = fields.find((field) => field.key === identifierOf(options))?.node;
  if (node?.kind === "scalar" && node.valueType !== "any") return node.valueType === "string";
  return counter.hasTextIds;
}

export interface Identified {
  id: Id;
  record: DataRecord;
}

function identify(record: DataRecord, counter: IdCounter, options?: CallOptions): Identified {
  const identifier = identifierOf(options);
  const given = getOwn(record, identifier);
  if (isId(given)) return { id: given, record };
  const id = wantsTextIds(counter, options) ? randomUuid() : counter.highest + 1;
  return { id, record: { ...record, [identifier]: id } };
}

/** A copy of a new record, with an id and a first version. */
export function prepareNew(
  record: DataRecord,
  counter: IdCounter,
  options?: CallOptions,
): Identified {
  const version = options?.versionField === undefined ? {} : { [options.versionField]: 1 };
  return identify({ ...structuredClone(record), ...version }, counter, options);
}

/** `prepareNew` for each record in turn, and the counter after the last. */
export function prepareAll(
  records: readonly DataRecord[],
  first: IdCounter,
  options?: CallOptions,
): { made: Identified[]; counter: IdCounter } {
  let counter = first;
  const made = records.map((record) => {
    const one = prepareNew(record, counter, options);
    counter = countId(counter, one.id);
    return one;
  });
  return { made, counter };
}

/** The first new id that is stored already, or is used twice. */
export function findTaken(
  made: readonly Identified[],
  isStored: (key: string) => boolean,
): Id | undefined {
  const seen = new Set<string>();
  for (const { id } of made) {
    if (seen.has(String(id)) || isStored(String(id))) return id;
    seen.add(String(id));
  }
  return undefined;
}

/** A copy of `record` to put in place of `stored`, unless that is no longer what was read. */
export function prepareUpdate(
  versions: { stored: DataRecord; previous: DataRecord; record: DataRecord },
  options?: CallOptions,
): DataRecord {
  const { stored, previous, record } = versions;
  if (!isSameValue(stored, previous)) throw new ConflictError();
  const identifier = identifierOf(options);
  const next = { ...structuredClone(record), [identifier]: getOwn(stored, identifier) };
  if (options?.versionField === undefined) return next;
  const version = getOwn(stored, options.versionField) ?? 0;
  return typeof version === "number" ? { ...next, [options.versionField]: version + 1 } : next;
}

export function duplicate(resource: string, id: Id): ProviderError {
  const message = `"${resource}" already has a record with the id ${JSON.stringify(id)}.`;
  return new ProviderError("duplicate", message);
}

export interface Collection {
  /** By id as text, in order of creation. */
  records: Map<string, DataRecord>;
  counter: IdCounter;
}

/** Checks one resource's seed, and gives an id to each record that has none. */
export function readSeed(seed: Seed, resource: string, options?: CallOptions): Collection {
  const rows = getOwn(seed, resource) ?? [];
  if (!isList(rows)) throw new Error(`The seed's "${resource}" must be an array of records.`);
  let counter: IdCounter = { highest: 0, hasTextIds: false };
  for (const row of rows) {
    const id = getOwn(row, identifierOf(options));
    if (isId(id)) counter = countId(counter, id);
  }
  const records = new Map<string, DataRecord>();
  for (const [index, row] of rows.entries()) {
    const place = `The seed's ${resource}[${index}]`;
    if (!isPlainObject(row)) throw new Error(`${place} must be a plain object.`);
    const { id, record } = identify(row, counter, options);
    if (records.has(String(id))) throw new Error(`${place} repeats the id ${JSON.stringify(id)}.`);
    counter = countId(counter, id);
    records.set(String(id), record);
  }
  return { records, counter };
}
