import { notFound } from "../errors.js";
import type { CallOptions, DataProvider, DataRecord, Id, ReadOptions } from "../provider.js";
import { aggregateRecords, queryRecords } from "../queryRecords.js";
import { addRows, connect, type ResourceState, type Row, type Transaction } from "./database.js";
import { grouped } from "../grouped.js";
import { withShortcuts } from "../shortcuts.js";
import { countId, duplicate, prepareNew, prepareUpdate, readSeed, type Seed } from "./rules.js";

/** The options of `indexedDbProvider`. */
export interface IndexedDbOptions {
  /** The database's name. @default "formtable" */
  name?: string;
  /** Written once, when a resource is first used. */
  seed?: Seed;
}

/** A provider with every optional method, and `reset`. */
export interface IndexedDbProvider extends Required<DataProvider> {
  /** Deletes every record. The seed is written again on next use. */
  reset(): Promise<void>;
}

type Work<Mode extends IDBTransactionMode, Result> = (
  transaction: Transaction<Mode>,
  state: ResourceState,
) => Promise<Result>;

function findRow<Mode extends IDBTransactionMode>(
  transaction: Transaction<Mode>,
  resource: string,
  id: Id,
): Promise<Row | undefined> {
  return transaction
    .objectStore("records")
    .index("id")
    .get([resource, String(id)]);
}

async function markWritten(transaction: Transaction, state: ResourceState): Promise<void> {
  // Random, because a count would start again after a reset and fool another tab's cache.
  await transaction.objectStore("resources").put({ ...state, revision: Math.random() });
}

interface Creation {
  given: DataRecord;
  options: CallOptions | undefined;
}

/** Gives each new record as it was stored, or the reason why it was not. */
async function addAll(
  transaction: Transaction,
  state: ResourceState,
  creations: readonly Creation[],
): Promise<(DataRecord | Error)[]> {
  const { resource } = state;
  let { counter } = state;
  const prepared = creations.map(({ given, options }) => {
    const made = prepareNew(given, counter, options);
    counter = countId(counter, made.id);
    return made;
  });
  const rows = prepared.map(({ id, record }) => ({ resource, key: String(id), record }));
  const [taken] = await Promise.all([
    addRows(transaction, rows),
    markWritten(transaction, { ...state, counter }),
  ]);
  return prepared.map(({ id, record }, at) => (taken.has(at) ? duplicate(resource, id) : record));
}

/** Keeps records in the browser. Each write is one transaction, so tabs never overwrite each other. */
export function indexedDbProvider(settings: IndexedDbOptions = {}): IndexedDbProvider {
  const { name = "formtable", seed = {} } = settings;
  const database = connect(name);
  const cache = new Map<string, { revision: number; rows: DataRecord[] }>();

  // A transaction costs far more than a record, and an import creates many at once.
  const creations = grouped<Creation, DataRecord | Error>();

  function write<Result>(
    resource: string,
    options: CallOptions | undefined,
    work: Work<"readwrite", Result>,
  ): Promise<Result> {
    return database.run("readwrite", async (transaction) => {
      const known = await transaction.objectStore("resources").get(resource);
      if (known) return work(transaction, known);
      const { records, counter } = readSeed(seed, resource, options);
      const store = transaction.objectStore("records");
      await Promise.all(
        Array.from(records, ([key, record]) => store.add({ resource, key, record })),
      );
      const state = { resource, counter, revision: Math.random() };
      await transaction.objectStore("resources").put(state);
      return work(transaction, state);
    });
  }

  async function read<Result>(
    resource: string,
    options: CallOptions | undefined,
    work: Work<"readonly", Result>,
  ): Promise<Result> {
    const outcome = await database.run("readonly", async (transaction) => {
      const state = await transaction.objectStore("resources").get(resource);
      return state && { result: await work(transaction, state) };
    });
    if (outcome) return outcome.result;
    await write(resource, options, () => Promise.resolve());
    return read(resource, options, work);
  }

  async function readRows(
    resource: string,
    options: ReadOptions | undefined,
  ): Promise<DataRecord[]> {
    const rows = await read(resource, options, async (transaction, { revision }) => {
      const cached = cache.get(resource);
      if (cached?.revision === revision) return cached.rows;
      const stored = await transaction.objectStore("records").index("resource").getAll(resource);
      const fresh = stored.map((row) => row.record);
      cache.set(resource, { revision, rows: fresh });
      return fresh;
    });
    options?.signal?.throwIfAborted();
    return rows;
  }

  return withShortcuts<IndexedDbProvider>({
    identity: { indexedDb: name },
    isLocal: true,

    async list(resource, query, options) {
      const rows = await readRows(resource, options);
      return structuredClone(await queryRecords(rows, query, options));
    },

    async aggregate(resource, query, options) {
      const rows = await readRows(resource, options);
      return structuredClone(await aggregateRecords(rows, query, options));
    },

    async get(resource, id, options) {
      const row = await read(resource, options, (transaction) =>
        findRow(transaction, resource, id),
      );
      options?.signal?.throwIfAborted();
      if (!row) throw notFound(resource, id);
      return row.record;
    },

    async getMany(resource, ids, options) {
      const rows = await read(resource, options, (transaction) =>
        Promise.all(ids.map((id) => findRow(transaction, resource, id))),
      );
      options?.signal?.throwIfAborted();
      return rows.filter((row) => row !== undefined).map((row) => row.record);
    },

    async create(resource, given, options) {
      const outcome = await creations(resource, { given: structuredClone(given), options }, (all) =>
        write(resource, options, (transaction, state) => addAll(transaction, state, all)),
      );
      if (outcome === undefined || outcome instanceof Error) throw outcome;
      return outcome;
    },

    update(resource, id, record, previous, options) {
      return write(resource, options, async (transaction, state) => {
        const row = await findRow(transaction, resource, id);
        if (!row) throw notFound(resource, id);
        const next = prepareUpdate({ stored: row.record, previous, record }, options);
        await transaction.objectStore("records").put({ ...row, record: next });
        await markWritten(transaction, state);
        return next;
      });
    },

    remove(resource, id, options) {
      return write(resource, options, async (transaction, state) => {
        const row = await findRow(transaction, resource, id);
        if (row?.position === undefined) throw notFound(resource, id);
        await transaction.objectStore("records").delete(row.position);
        await markWritten(transaction, state);
      });
    },

    createMany(resource, records, options) {
      return write(resource, options, async (transaction, state) => {
        const outcomes = await addAll(
          transaction,
          state,
          records.map((given) => ({ given, options })),
        );
        return outcomes.map((outcome) => {
          if (outcome instanceof Error) throw outcome;
          return outcome;
        });
      });
    },

    updateMany(resource, changes, options) {
      return write(resource, options, async (transaction, state) => {
        const rows = await Promise.all(changes.map(({ id }) => findRow(transaction, resource, id)));
        const next = changes.map(({ id, record, previous }, index) => {
          const row = rows[index];
          if (!row) throw notFound(resource, id);
          return {
            ...row,
            record: prepareUpdate({ stored: row.record, previous, record }, options),
          };
        });
        await Promise.all(next.map((row) => transaction.objectStore("records").put(row)));
        await markWritten(transaction, state);
        return next.map(({ record }) => record);
      });
    },

    removeMany(resource, ids, options) {
      return write(resource, options, async (transaction, state) => {
        const rows = await Promise.all(ids.map((id) => findRow(transaction, resource, id)));
        const positions = rows.flatMap((row) => row?.position ?? []);
        await Promise.all(
          positions.map((position) => transaction.objectStore("records").delete(position)),
        );
        await markWritten(transaction, state);
      });
    },

    reset() {
      return database.run("readwrite", async (transaction) => {
        await transaction.objectStore("records").clear();
        await transaction.objectStore("resources").clear();
      });
    },
  });
}
