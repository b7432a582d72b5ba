import { getOwn, isList } from "../../base/objects.js";
import {
  hasFailedWith,
  notFound,
  ProviderError,
  ValidationError,
  ValueNeededError,
} from "../providers/errors.js";
import { getEach } from "../providers/getMany.js";
import { encodeSegment, type HttpRequest, type Reply } from "../providers/http/client.js";
import { checkDeleted, precondition, readRecord, readWritten } from "../providers/http/reply.js";
import type { CallOptions, DataRecord, Id, ReadOptions } from "../providers/provider.js";
import { listRemote } from "../providers/remote/listRemote.js";
import { updateRemote } from "../providers/remote/updateRemote.js";
import { withAliases } from "./aliases.js";
import type { Call, Collection, WriteEndpoint } from "./collection.js";
import { offered, type CollectionProvider, type Connection } from "./connection.js";
import { encodeBody } from "./encodeBody.js";
import { positionKey } from "./identifier.js";
import { listDialect } from "./listDialect.js";
import { fixedHeaders } from "./parameters.js";
import { templateOf } from "./paths.js";
import type { RecordShape } from "./recordShape.js";
import { RequestFields } from "./requestFields.js";

function pathOf(
  collection: Collection,
  { operation }: Call,
  options?: CallOptions,
  id?: Id,
): string {
  const { name, parent, pathValues } = collection;
  const { ancestorIds = [], parentId } = options ?? {};
  const ids = parentId === undefined ? [] : [...ancestorIds, parentId];
  const depth = pathValues.filter((value) => value === undefined).length;
  if (ids.length < depth) {
    const further = depth > 1 ? `, and ${depth - 1} in ancestorIds` : "";
    throw new Error(`"${name}" lives under "${parent}": pass a parentId${further}.`);
  }
  if (ids.length > depth && pathValues.length > 0) {
    throw new Error(
      `"${name}" was given more parents than its path takes. Give resourcesFromOpenApi and openApiProvider the same "parameters".`,
    );
  }
  const values = [...pathValues.map((value) => value ?? ids.shift()), id];
  return operation.path
    .replace(/\.\{_?format\}$/, ".json")
    .replaceAll(/\{[^}]*\}/g, () => encodeSegment(values.shift()));
}

/** The reply with its record for a body, where it is wrapped as the document says. */
function unwrapped(reply: Reply, shape: RecordShape | undefined): Reply {
  const inner = shape?.wrapper === undefined ? reply.body : getOwn(reply.body, shape.wrapper);
  const record = shape?.isListed && isList(inner) && inner.length === 1 ? inner[0] : inner;
  return { ...reply, body: record ?? reply.body };
}

/** Serves one collection through the operations that the document gives it. */
export function collectionProvider(
  collection: Collection,
  connection: Connection,
): CollectionProvider {
  const { document, localLimit } = connection;
  const { identifier } = collection;
  const aliases = [collection.update, collection.create].flatMap((each) => each?.aliases ?? []);

  function call({ operation, fixed }: Call, request: HttpRequest): Promise<Reply> {
    const send = connection.senderWith(fixedHeaders(connection, operation).headers);
    const params = [...fixed, ...(request.params ?? [])];
    return send({ ...request, method: operation.method, params });
  }

  async function write(
    endpoint: WriteEndpoint,
    request: HttpRequest & { body: DataRecord },
    record: DataRecord,
  ): Promise<DataRecord> {
    const fields = new RequestFields(document, endpoint);
    const { body, headers } = encodeBody(endpoint.operation.body, fields.toRequest(request.body));
    const sent = { ...request, body, headers: { ...headers, ...request.headers } };
    const reply = await call(endpoint, sent).catch((error: unknown) => {
      if (!(error instanceof ProviderError) || error.kind !== "invalid") throw error;
      const errors = error.errors.map(({ path, message }) => ({
        path: fields.toFormPath(path),
        message,
      }));
      throw new ValidationError(errors, { status: error.status, detail: error.detail });
    });
    return withAliases(
      readWritten(unwrapped(reply, endpoint.response), record, { identifier }),
      aliases,
    );
  }

  async function updateWith(
    endpoint: WriteEndpoint,
    { id, record, previous }: { id: Id; record: DataRecord; previous: DataRecord },
    options: CallOptions | undefined,
  ): Promise<DataRecord> {
    const path = pathOf(collection, endpoint, options, id);
    const fields = new RequestFields(document, endpoint);
    const isNamedInBody = templateOf(endpoint.operation.path) === collection.template;
    const named = { ...record, [identifier]: getOwn(previous, identifier) ?? id };
    const prepared = fields.prepare(record, previous);
    return updateRemote({
      ...prepared,
      isPatch: endpoint.isPatch,
      versionField: options?.versionField,
      emptiesOf: (key) => fields.emptiesOf(key, getOwn(previous, key)),
      write(changes, base) {
        const whole = { ...named, ...prepared.record };
        const body = fields.withRequired(
          fields.pick(changes),
          whole,
          isNamedInBody ? identifier : undefined,
        );
        const digits = { previous, model: options?.model };
        return write(endpoint, { path, body, digits, headers: precondition(base) }, record);
      },
    });
  }

  async function findInList(ids: readonly Id[], options?: ReadOptions): Promise<DataRecord[]> {
    const wanted = new Set(ids.map(String));
    const { rows } = await provider.list(collection.name, {}, options);
    return rows.filter((row) => wanted.has(String(getOwn(row, identifier))));
  }

  function wrongIdentifier(id: Id): ProviderError {
    const message = `The path of "${collection.name}" doesn't find the record whose ${identifier} is ${JSON.stringify(id)}.`;
    return new ProviderError("other", message);
  }

  const provider: CollectionProvider = {
    async list(_, query, options) {
      const endpoint = offered(collection, "list", collection.list);
      const path = pathOf(collection, endpoint, options);
      const signal = options?.signal;
      const context = { identifier, localLimit, memory: connection.memoryOf(collection.name) };
      const dialect = listDialect(endpoint, (params) => call(endpoint, { path, params, signal }), {
        ...context,
        document,
        path,
      });
      const result = await listRemote(dialect, query, { ...options, ...context });
      if (identifier !== positionKey) return result;
      const skipped = ((query.page ?? 1) - 1) * (query.perPage ?? 0);
      const rows = result.rows.map((row, index) => ({
        ...row,
        [positionKey]: skipped + index + 1,
      }));
      return { ...result, rows };
    },

    async get(resource, id, options) {
      const endpoint = collection.get;
      if (!endpoint) {
        const [found] = await findInList([id], options);
        if (!found) throw notFound(resource, id);
        return withAliases(found, aliases);
      }
      const path = pathOf(collection, endpoint, options, id);
      const reply = await call(endpoint, { path, signal: options?.signal });
      const record = readRecord(unwrapped(reply, endpoint.response), {
        identifier,
        model: options?.model,
      });
      if (collection.isIdentifierGuessed && String(getOwn(record, identifier)) !== String(id))
        throw wrongIdentifier(id);
      return withAliases(record, aliases);
    },

    getMany: (resource, ids, options) =>
      collection.get ? getEach(provider, resource, ids, options) : findInList(ids, options),

    async create(_, record, options) {
      const endpoint = offered(collection, "create", collection.create);
      const path = pathOf(collection, endpoint, options);
      const body = new RequestFields(document, endpoint).pick(
        withAliases(record, endpoint.aliases),
      );
      return write(endpoint, { path, body, digits: { model: options?.model } }, record);
    },

    async update(_, id, record, previous, options) {
      const change = { id, record, previous };
      return updateWith(offered(collection, "update", collection.update), change, options).catch(
        (error: unknown) => {
          if (!(error instanceof ValueNeededError) || !collection.replace) throw error;
          return updateWith(collection.replace, change, options);
        },
      );
    },

    async remove(resource, id, options) {
      const endpoint = offered(collection, "delete", collection.remove);
      if (collection.isIdentifierGuessed) {
        // "Not found" would pass for a delete that is done, and may only mean a wrong guess.
        await provider.get(resource, id, options).catch((error: unknown) => {
          throw hasFailedWith(error, "notFound") ? wrongIdentifier(id) : error;
        });
      }
      checkDeleted(await call(endpoint, { path: pathOf(collection, endpoint, options, id) }));
    },
  };
  return provider;
}
