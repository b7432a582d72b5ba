import { getOwn } from "../../base/objects.js";
import { pathToName } from "../../base/path.js";
import { notFound, ProviderError, ValidationError } from "../providers/errors.js";
import { getEach } from "../providers/getMany.js";
import { encodeSegment, type Send } from "../providers/http/client.js";
import { checkDeleted, precondition, readRecord, readWritten } from "../providers/http/reply.js";
import { toPatch } from "../providers/patch.js";
import type {
  CallOptions,
  DataProvider,
  DataRecord,
  Id,
  ReadOptions,
} from "../providers/provider.js";
import { listRemote } from "../providers/remote/listRemote.js";
import { positionKey, type Collection, type Endpoint } from "./collections.js";
import { resolve, type Json, type Operation } from "./document.js";
import { listDialect } from "./listDialect.js";
import { propertiesOf } from "./shapes.js";
import type { ListMemory } from "../providers/remote/ListMemory.js";

export interface Connection {
  document: Json;
  send: Send;
  localLimit: number;
  memoryOf: (resource: string) => ListMemory;
}

export type CollectionProvider = Required<Omit<DataProvider, "identity" | "isLocal" | "aggregate">>;

export function offered<Found>(
  collection: Collection,
  what: string,
  found: Found | undefined,
): Found {
  if (found !== undefined) return found;
  throw new Error(`The OpenAPI document has no operation to ${what} "${collection.name}".`);
}

/** The keys that a request's schema takes. The rest of the record is the server's own business. */
function accepted(document: Json, endpoint: Endpoint, record: DataRecord): DataRecord {
  const schema = endpoint.request?.schema ?? {};
  const isOpen = schema.properties === undefined || Boolean(schema.additionalProperties);
  const entries = Object.entries(record).filter(([key]) => {
    const property = getOwn(propertiesOf(schema), key);
    return property === undefined ? isOpen : resolve(document, property).readOnly !== true;
  });
  return Object.fromEntries(entries);
}

/** A complaint about `article.title` belongs to the form's `title`. */
function unwrapErrors(error: unknown, wrapper: string | undefined): unknown {
  if (wrapper === undefined || !(error instanceof ProviderError) || error.kind !== "invalid")
    return error;
  const errors = error.errors.map(({ path, message }) => ({
    path: path[0] === wrapper ? path.slice(1) : path,
    message,
  }));
  return new ValidationError(errors, { status: error.status, detail: error.detail });
}

function nameOf(wrapper: string | undefined): string | undefined {
  return wrapper === undefined ? undefined : pathToName([wrapper]);
}

/** Serves one collection through the operations that the document gives it. */
export function collectionProvider(
  collection: Collection,
  connection: Connection,
): CollectionProvider {
  const { document, send, localLimit } = connection;
  const memory = connection.memoryOf(collection.name);
  const { identifier } = collection;

  function pathOf(operation: Operation, options: CallOptions | undefined, id?: Id): string {
    if (collection.parent !== undefined && options?.parentId === undefined) {
      throw new Error(`"${collection.name}" lives under "${collection.parent}": pass a parentId.`);
    }
    const values = collection.parent === undefined ? [id] : [options?.parentId, id];
    return operation.path.replaceAll(/\{[^}]*\}/g, () => encodeSegment(values.shift()));
  }

  async function write(
    endpoint: Endpoint,
    request: { path: string; body: DataRecord; headers?: Record<string, string> },
    record: DataRecord,
  ): Promise<DataRecord> {
    const { method, mediaType = "application/json" } = endpoint.operation;
    const wrapper = endpoint.request?.wrapper;
    const reply = await send({
      method,
      path: request.path,
      headers: { "Content-Type": mediaType, ...request.headers },
      body: wrapper === undefined ? request.body : { [wrapper]: request.body },
    }).catch((error: unknown) => {
      throw unwrapErrors(error, wrapper);
    });
    return readWritten(reply, record, { identifier, name: nameOf(endpoint.response?.wrapper) });
  }

  async function findInList(ids: readonly Id[], options?: ReadOptions): Promise<DataRecord[]> {
    const wanted = new Set(ids.map(String));
    const { rows } = await provider.list(collection.name, {}, options);
    return rows.filter((row) => wanted.has(String(getOwn(row, identifier))));
  }

  const provider: CollectionProvider = {
    async list(_, query, options) {
      const endpoint = offered(collection, "list", collection.list);
      const path = pathOf(endpoint.operation, options);
      const signal = options?.signal;
      const dialect = listDialect(endpoint, (params) => send({ path, params, signal }), {
        path,
        identifier,
        memory,
        localLimit,
      });
      const result = await listRemote(dialect, query, {
        ...options,
        identifier,
        localLimit,
        memory,
      });
      if (identifier !== positionKey) return result;
      const skipped = ((query.page ?? 1) - 1) * (query.perPage ?? 0);
      const rows = result.rows.map((row, index) => ({
        ...row,
        [positionKey]: skipped + index + 1,
      }));
      return { ...result, rows };
    },

    async get(resource, id, options) {
      if (!collection.get) {
        const [found] = await findInList([id], options);
        if (!found) throw notFound(resource, id);
        return found;
      }
      const path = pathOf(collection.get.operation, options, id);
      const reply = await send({ path, signal: options?.signal });
      return readRecord(reply, { identifier, name: nameOf(collection.get.response?.wrapper) });
    },

    getMany: (resource, ids, options) =>
      collection.get ? getEach(provider, resource, ids, options) : findInList(ids, options),

    async create(_, record, options) {
      const endpoint = offered(collection, "create", collection.create);
      const path = pathOf(endpoint.operation, options);
      return write(endpoint, { path, body: accepted(document, endpoint, record) }, record);
    },

    async update(_, id, record, previous, options) {
      const endpoint = offered(collection, "update", collection.update);
      const isPatch = endpoint.operation.method === "PATCH";
      const changes = isPatch ? toPatch(record, previous, options?.versionField) : record;
      const path = pathOf(endpoint.operation, options, id);
      const body = accepted(document, endpoint, changes);
      return write(endpoint, { path, body, headers: precondition(previous) }, record);
    },

    async remove(_, id, options) {
      const operation = offered(collection, "delete", collection.remove);
      checkDeleted(await send({ method: "DELETE", path: pathOf(operation, options, id) }));
    },
  };
  return provider;
}
