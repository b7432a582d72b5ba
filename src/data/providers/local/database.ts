import { openDB, unwrap, type DBSchema, type IDBPDatabase, type IDBPTransaction } from "idb";
import { ProviderError } from "../errors.js";
import type { DataRecord } from "../provider.js";
import type { IdCounter } from "./rules.js";

/** The stored format's version, which is the database's own. */
const formatVersion = 1;

export interface Row {
  /** Given by the database, in order of creation. */
  position?: number;
  resource: string;
  /** The record's id as text. */
  key: string;
  record: DataRecord;
}

export interface ResourceState {
  resource: string;
  counter: IdCounter;
  /** Differs after each write, from any tab. */
  revision: number;
}

interface Stores extends DBSchema {
  records: { key: number; value: Row; indexes: { resource: string; id: [string, string] } };
  resources: { key: string; value: ResourceState };
}

export type Transaction<Mode extends IDBTransactionMode = "readwrite"> = IDBPTransaction<
  Stores,
  ["records", "resources"],
  Mode
>;

export interface Database {
  /** Runs `work` in one transaction, and resolves once that is committed. */
  run<Mode extends "readonly" | "readwrite", Result>(
    mode: Mode,
    work: (transaction: Transaction<Mode>) => Promise<Result>,
  ): Promise<Result>;
}

/**
 * Adds rows, and gives the indexes of those whose id is taken. The unique index finds them, since
 * looking each one up would cost as much as writing it.
 */
export async function addRows(
  transaction: Transaction,
  rows: readonly Row[],
): Promise<Set<number>> {
  // idb would make a promise for each request, and gives no way to its event.
  const store = unwrap(transaction.objectStore("records"));
  const taken = new Set<number>();
  for (const [index, row] of rows.entries()) {
    const request = store.add(row);
    request.onerror = (event) => {
      if (request.error?.name !== "ConstraintError") return;
      // Left alone, the error would end the whole transaction.
      event.preventDefault();
      event.stopPropagation();
      taken.add(index);
    };
  }
  // Requests are answered in order, so this one comes after them all.
  await transaction.objectStore("records").getKey(0);
  return taken;
}

function explain(error: unknown, name: string): unknown {
  const reason = error instanceof Error || error instanceof DOMException ? error.name : undefined;
  if (reason === "QuotaExceededError") {
    const message = `The browser has no room left for the database "${name}". Nothing was written.`;
    return new ProviderError("storageFull", message, { cause: error });
  }
  if (reason === "VersionError") {
    const message = `The database "${name}" is in a newer format than ${formatVersion}, the one that this version of formtable reads. Reload the page or upgrade formtable. Its data is untouched.`;
    return new Error(message, { cause: error });
  }
  return error;
}

function abort(transaction: { abort(): void }): void {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}

/** Opens the database on first use, and again after the browser or another tab has closed it. */
export function connect(name: string): Database {
  let connection: Promise<IDBPDatabase<Stores>> | undefined;

  function forget(): void {
    connection = undefined;
  }

  async function open(): Promise<IDBPDatabase<Stores>> {
    if (typeof indexedDB === "undefined") {
      throw new Error("There is no IndexedDB here. Use memoryProvider outside a browser.");
    }
    const database = await openDB<Stores>(name, formatVersion, {
      upgrade(created) {
        const records = created.createObjectStore("records", {
          keyPath: "position",
          autoIncrement: true,
        });
        records.createIndex("resource", "resource");
        records.createIndex("id", ["resource", "key"], { unique: true });
        created.createObjectStore("resources", { keyPath: "resource" });
      },
      blocking() {
        database.close();
        forget();
      },
      terminated: forget,
    });
    return database;
  }

  return {
    async run(mode, work) {
      connection ??= open();
      const database = await connection.catch((error: unknown) => {
        forget();
        throw explain(error, name);
      });
      const stores: ["records", "resources"] = ["records", "resources"];
      const transaction = database.transaction(stores, mode);
      try {
        // A full disk often shows only at the commit, after each request has succeeded.
        const [result] = await Promise.all([work(transaction), transaction.done]);
        return result;
      } catch (error) {
        abort(transaction);
        throw explain(transaction.error ?? error, name);
      }
    },
  };
}
