import { getOwn, isPlainObject } from "../../../base/objects.js";
import type { Filter } from "../../query.js";
import { notFound, toProviderError } from "../errors.js";
import { inBatches } from "../getMany.js";
import { errorFromResponse, type ErrorReader } from "../http/errorBody.js";
import { isId, type DataProvider, type DataRecord, type Id } from "../provider.js";
import { checksItsLists } from "./checkedList.js";
import { holdsList, isPrimitive, type Dialect } from "./dialect.js";
import { createListMemories } from "./ListMemory.js";
import { listRemote, type LocalLimit } from "./listRemote.js";

interface Order {
  /** The key to sort by. */
  field: string;
  /** The direction. */
  order: "ASC" | "DESC";
}

interface ListParams {
  /** The page, from 1, and its size. */
  pagination: { page: number; perPage: number };
  /** The order of the records. */
  sort: Order;
  /** The search and the filters, by key. */
  filter: DataRecord;
  /** Aborted once the answer is no longer wanted. */
  signal?: AbortSignal;
}

type Answer = Promise<{ data?: unknown }>;

/** The part of react-admin's `DataProvider` that is used, so that its package needn't be installed. */
export interface ReactAdminProvider {
  /** Reads a page of records. */
  getList(
    resource: string,
    params: ListParams,
  ): Promise<{ data: unknown[]; total?: number; pageInfo?: { hasNextPage?: boolean } }>;
  /** Reads one record. */
  getOne(resource: string, params: { id: Id; signal?: AbortSignal }): Answer;
  /** Reads the records with these ids. */
  getMany(
    resource: string,
    params: { ids: Id[]; signal?: AbortSignal },
  ): Promise<{ data: unknown[] }>;
  /** Stores a new record. */
  create(resource: string, params: { data: DataRecord }): Answer;
  /** Saves a changed record. */
  update(resource: string, params: { id: Id; data: DataRecord; previousData: DataRecord }): Answer;
  /** Deletes a record. */
  delete(resource: string, params: { id: Id }): Answer;
}

/** The options of `fromReactAdmin`. */
export interface ReactAdminOptions extends LocalLimit, ErrorReader {
  /** The filter key that searches, or `false` if the adapter has none. @default "q" */
  search?: string | false;
  /**
   * Writes one column's filter as entries of react-admin's `filter`, or returns undefined if the
   * adapter can't apply it. @default equality only, the one filter that all adapters share
   */
  filter?: (key: string, filter: Filter, resource: string) => DataRecord | undefined;
  /**
   * Percent-encodes text ids, for adapters that put them in a URL as they are, such as
   * ra-data-json-server. Without it, an id that would change a URL's meaning is refused.
   * `false` passes every id as it is.
   */
  encodeIds?: boolean;
}

interface Part {
  sort?: Order;
  filter?: DataRecord;
}

function equalityFilter(key: string, filter: Filter): DataRecord | undefined {
  if (filter.op === "is") return { [key]: filter.value };
  if (filter.op !== "anyOf" || !filter.values.every(isPrimitive)) return undefined;
  return { [key]: filter.values.length === 1 ? filter.values[0] : filter.values };
}

/** react-admin's HttpError carries the status and the parsed body. Any error with `body.errors` is a refusal. */
function fromAdapterError(label: string, error: unknown, { readErrors }: ErrorReader): unknown {
  if (error instanceof DOMException && error.name === "AbortError") return error;
  const body = getOwn(error, "body");
  const given = getOwn(error, "status");
  const hasStatus = typeof given === "number" && given >= 400;
  if (!body || (!hasStatus && !getOwn(body, "errors"))) return toProviderError(error);
  return errorFromResponse(label, hasStatus ? given : 400, body, { readErrors });
}

/** Lets a react-admin data provider serve `SchemaAdmin`. */
export function fromReactAdmin(
  adapter: ReactAdminProvider,
  settings: ReactAdminOptions = {},
): DataProvider {
  const { search = "q", encodeIds, localLimit } = settings;
  const memoryOf = createListMemories();

  async function call<Result>(label: string, request: () => Promise<Result>): Promise<Result> {
    try {
      return await request();
    } catch (error) {
      throw fromAdapterError(label, error, settings);
    }
  }

  function toAdapterId(id: Id): Id {
    if (typeof id === "number" || encodeIds === false) return id;
    const isDots = id === "." || id === "..";
    if (encodeIds && !isDots) return encodeURIComponent(id);
    if (!isDots && !/[/\\?#%]/.test(id)) return id;
    throw new Error(
      `The id ${JSON.stringify(id)} would change the meaning of a URL. Set "encodeIds" to true if the adapter doesn't encode ids, or to false if it does.`,
    );
  }

  return checksItsLists({
    async list(resource, query, options) {
      if (options?.parentId !== undefined) {
        throw new Error(
          `"${resource}" has a parent, which a react-admin adapter can't be told of. Use a reference field in its place.`,
        );
      }
      const signal = options?.signal;
      signal?.throwIfAborted();
      const dialect: Dialect<Part> = {
        sort([first, ...more]) {
          if (!first || more.length > 0) return undefined;
          return { sort: { field: first.columnKey, order: first.ascending ? "ASC" : "DESC" } };
        },
        search: (text) => (search === false ? undefined : { filter: { [search]: text } }),
        filter(key, given) {
          if (!settings.filter && holdsList(key, options)) return undefined;
          const filter = (settings.filter ?? equalityFilter)(key, given, resource);
          return filter && { filter };
        },
        open: (parts) => ({
          async read(page, perPage) {
            const params: ListParams = {
              pagination: { page, perPage },
              sort: parts.find((part) => part.sort)?.sort ?? { field: "id", order: "ASC" },
              filter: Object.fromEntries(
                parts.flatMap((part) => Object.entries(part.filter ?? {})),
              ),
              signal,
            };
            const answer = await call(`getList("${resource}")`, () =>
              adapter.getList(resource, params),
            );
            return {
              rows: answer.data.filter(isPlainObject),
              total: answer.total,
              hasMore: answer.pageInfo?.hasNextPage,
            };
          },
        }),
      };
      return listRemote(dialect, query, { ...options, localLimit, memory: memoryOf(resource) });
    },

    async get(resource, id, options) {
      options?.signal?.throwIfAborted();
      const params = { id: toAdapterId(id), signal: options?.signal };
      const { data } = await call(`getOne("${resource}")`, () => adapter.getOne(resource, params));
      if (!isPlainObject(data)) throw notFound(resource, id);
      return data;
    },

    getMany: (resource, all, options) =>
      inBatches(all, 50, async (ids) => {
        const params = { ids, signal: options?.signal };
        const { data } = await call(`getMany("${resource}")`, () =>
          adapter.getMany(resource, params),
        );
        return data.filter(isPlainObject);
      }),

    async create(resource, record) {
      const params = { data: record };
      const { data } = await call(`create("${resource}")`, () => adapter.create(resource, params));
      return isPlainObject(data) ? data : record;
    },

    async update(resource, id, record, previous) {
      // Adapters that send only what changed look at the keys of `data`, so a removal needs one.
      const removals = Object.fromEntries(Object.keys(previous).map((key) => [key, undefined]));
      const params = {
        id: toAdapterId(isId(previous.id) ? previous.id : id),
        data: { ...removals, ...record },
        previousData: previous,
      };
      const { data } = await call(`update("${resource}")`, () => adapter.update(resource, params));
      return isPlainObject(data) ? data : record;
    },

    async remove(resource, id) {
      const params = { id: toAdapterId(id) };
      await call(`delete("${resource}")`, () => adapter.delete(resource, params));
    },
  });
}
