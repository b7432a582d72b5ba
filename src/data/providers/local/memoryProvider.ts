import { notFound } from "../errors.js";
import type { CallOptions, DataProvider, DataRecord, Id } from "../provider.js";
import { aggregateRecords, queryRecords } from "../queryRecords.js";
import {
  countId,
  duplicate,
  findTaken,
  prepareAll,
  prepareNew,
  prepareUpdate,
  readSeed,
  type Collection,
  type Seed,
} from "./rules.js";
import { withShortcuts } from "../shortcuts.js";

interface Table extends Collection {
  /** The records as an array, made again after a write. */
  rows?: DataRecord[] | undefined;
}

/** Keeps records in memory until the page closes. The seed is never changed. */
export function memoryProvider(seed: Seed = {}): Required<DataProvider> {
  const tables = new Map<string, Table>();

  function tableOf(resource: string, options: CallOptions | undefined): Table {
    const table = tables.get(resource) ?? readSeed(seed, resource, options);
    tables.set(resource, table);
    return table;
  }

  function rowsOf(resource: string, options: CallOptions | undefined): DataRecord[] {
    const table = tableOf(resource, options);
    table.rows ??= [...table.records.values()];
    return table.rows;
  }

  function find(resource: string, id: Id, options: CallOptions | undefined): DataRecord {
    const record = tableOf(resource, options).records.get(String(id));
    if (!record) throw notFound(resource, id);
    return record;
  }

  function put(table: Table, id: Id, record: DataRecord): DataRecord {
    table.records.set(String(id), record);
    table.rows = undefined;
    return structuredClone(record);
  }

  function addAll(
    resource: string,
    given: readonly DataRecord[],
    options?: CallOptions,
  ): DataRecord[] {
    const table = tableOf(resource, options);
    const { made, counter } = prepareAll(given, table.counter, options);
    const taken = findTaken(made, (key) => table.records.has(key));
    if (taken !== undefined) throw duplicate(resource, taken);
    table.counter = counter;
    return made.map(({ id, record }) => put(table, id, record));
  }

  return withShortcuts({
    identity: { memory: seed },
    isLocal: true,

    async list(resource, query, options) {
      options?.signal?.throwIfAborted();
      return structuredClone(await queryRecords(rowsOf(resource, options), query, options));
    },

    async aggregate(resource, query, options) {
      options?.signal?.throwIfAborted();
      return structuredClone(await aggregateRecords(rowsOf(resource, options), query, options));
    },

    async get(resource, id, options) {
      options?.signal?.throwIfAborted();
      return structuredClone(find(resource, id, options));
    },

    async getMany(resource, ids, options) {
      options?.signal?.throwIfAborted();
      const { records } = tableOf(resource, options);
      const found = ids.map((id) => records.get(String(id)));
      return structuredClone(found.filter((record) => record !== undefined));
    },

    async create(resource, given, options) {
      const table = tableOf(resource, options);
      const { id, record } = prepareNew(given, table.counter, options);
      if (table.records.has(String(id))) throw duplicate(resource, id);
      table.counter = countId(table.counter, id);
      return put(table, id, record);
    },

    async update(resource, id, record, previous, options) {
      const stored = find(resource, id, options);
      const next = prepareUpdate({ stored, previous, record }, options);
      return put(tableOf(resource, options), id, next);
    },

    async remove(resource, id, options) {
      const table = tableOf(resource, options);
      if (!table.records.delete(String(id))) throw notFound(resource, id);
      table.rows = undefined;
    },

    createMany: async (resource, records, options) => addAll(resource, records, options),

    async updateMany(resource, changes, options) {
      const prepared = changes.map(({ id, record, previous }) => ({
        id,
        next: prepareUpdate({ stored: find(resource, id, options), previous, record }, options),
      }));
      return prepared.map(({ id, next }) => put(tableOf(resource, options), id, next));
    },

    async removeMany(resource, ids, options) {
      const table = tableOf(resource, options);
      for (const id of ids) table.records.delete(String(id));
      table.rows = undefined;
    },
  });
}
