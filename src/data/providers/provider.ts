import type { Model } from "../../schema/model/model.js";
import type { AggregateGroup, AggregateQuery, Query } from "../query.js";

/** The value of a record's identifier. */
export type Id = string | number;

/** One record: an object with any keys. */
export type DataRecord = Record<string, unknown>;

/** What the caller knows of a resource. `SchemaAdmin` fills it in; a provider may ignore it. */
export interface CallOptions {
  /** The key that identifies a record. @default "id" */
  identifier?: string;
  /** The key that changes with each save. */
  versionField?: string;
  /** The id of the record that a nested resource lives under. */
  parentId?: Id;
  /** Where that record is nested too: the ids of the records above it, outermost first. */
  ancestorIds?: readonly Id[];
  /** Says how each column is compared and searched. */
  model?: Model;
  /** For the order of text, and for searching values as they are shown. */
  locale?: string;
  /** The IANA zone of date-times whose field names none. */
  timezone?: string;
}

/** What a provider is told with each read. */
export interface ReadOptions extends CallOptions {
  /** Aborted once the answer is no longer wanted. */
  signal?: AbortSignal;
}

/** One page of records, and their count. */
export interface ListResult {
  /** The records of the page that was asked for. */
  rows: DataRecord[];
  /** How many records match, on all pages. */
  total: number;
  /** The server gave no count, so `total` is the least that there can be. */
  isLowerBound?: boolean;
}

/** The arguments of one `update`. */
export interface RecordChange {
  /** The record's id. */
  id: Id;
  /** The whole record, as it is to be stored. */
  record: DataRecord;
  /** The record as it was read. */
  previous: DataRecord;
}

/** Where records live. An id that came from a URL is a string, even where the record's is a number. */
export interface DataProvider {
  /** A query without `perPage` asks for every match. */
  list(resource: string, query: Query, options?: ReadOptions): Promise<ListResult>;
  /** Rejects with a `ProviderError` of kind "notFound" when there is no such record. */
  get(resource: string, id: Id, options?: ReadOptions): Promise<DataRecord>;
  /** In any order. Ids that name no record are skipped. */
  getMany?(resource: string, ids: readonly Id[], options?: ReadOptions): Promise<DataRecord[]>;
  /** Counts and totals over all matching records, for each group, in any order. Grouping needs it. */
  aggregate?(
    resource: string,
    query: AggregateQuery,
    options?: ReadOptions,
  ): Promise<AggregateGroup[]>;
  /** Resolves to the record as it was stored, with its id. */
  create(resource: string, record: DataRecord, options?: CallOptions): Promise<DataRecord>;
  /**
   * Replaces `previous`, the very object that a read gave, with `record`: a key that only
   * `previous` has is removed. Rejects with a `ConflictError` if the stored record is known to
   * have changed since that read.
   */
  update(
    resource: string,
    id: Id,
    record: DataRecord,
    previous: DataRecord,
    options?: CallOptions,
  ): Promise<DataRecord>;
  /** Deletes a record. */
  remove(resource: string, id: Id, options?: CallOptions): Promise<void>;
  // Each of these three writes all of its records or none. With them, `getMany` must give whole records.
  /** Resolves to the records as they were stored, in order. */
  createMany?(
    resource: string,
    records: readonly DataRecord[],
    options?: CallOptions,
  ): Promise<DataRecord[]>;
  /** Does what `update` does for each. Resolves to the records as they were stored, in order. */
  updateMany?(
    resource: string,
    changes: readonly RecordChange[],
    options?: CallOptions,
  ): Promise<DataRecord[]>;
  /** Ids that name no record are skipped. */
  removeMany?(resource: string, ids: readonly Id[], options?: CallOptions): Promise<void>;
  /**
   * Providers whose identities are equal in content stand for the same data, and `SchemaAdmin`
   * keeps the first. So one that holds its data itself may be made anew on each render.
   */
  readonly identity?: unknown;
  /** It runs queries itself, by `options.model`, and reading a whole resource is cheap. */
  readonly isLocal?: boolean;
}

export function isId(value: unknown): value is Id {
  return typeof value === "number" || (typeof value === "string" && value !== "");
}

export function identifierOf(options: CallOptions | undefined): string {
  return options?.identifier ?? "id";
}
