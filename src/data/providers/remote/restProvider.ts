import { getOwn } from "../../../base/objects.js";
import type { Filter } from "../../query.js";
import { getEach, inBatches } from "../getMany.js";
import { encodeSegment, httpClient, type HttpOptions, type Params } from "../http/client.js";
import { precondition, readChunk, readRecord, readWritten, type Envelope } from "../http/reply.js";
import { toPatch } from "../patch.js";
import { identifierOf, type DataProvider, type Id, type ReadOptions } from "../provider.js";
import { holdsList, listRemote, type Dialect, type LocalLimit } from "./listRemote.js";
import { readWindow } from "./readWindow.js";
import { namedWords, ownWords, type ParamNames } from "./restDialect.js";

export interface RestOptions extends HttpOptions, LocalLimit {
  /**
   * The names of a list's parameters. "formtable" sends the query in its own URL form, for a
   * server that reads it with `queryFromParams`. @default json-server's
   */
  params?: ParamNames | "formtable";
  /**
   * Writes one column's filter as query parameters, or returns undefined if the server can't apply
   * it. @default json-server's `key`, `key_like`, `key_gte` and `key_lte`
   */
  filter?: (key: string, filter: Filter, resource: string) => Params | undefined;
  /** Where the records and their count are in a response's body. */
  envelope?: Envelope;
  /** PUT sends the whole record; PATCH sends what changed, with `null` for a removal. @default "PUT" */
  updateMethod?: "PUT" | "PATCH";
  /** Ends each path with a slash, as Django does. @default false */
  trailingSlash?: boolean;
  /** A resource's path under the URL, for those not at `/<name>`. `{parent}` stands for a parent's id. */
  paths?: Readonly<Record<string, string>>;
}

/** Talks to a REST API at `url`, by json-server's conventions unless told otherwise. */
export function restProvider(url: string, settings: RestOptions = {}): DataProvider {
  if (typeof url !== "string") throw new Error('restProvider needs a URL, such as "/api".');
  const { envelope = {}, updateMethod = "PUT", localLimit } = settings;
  const send = httpClient(url, settings);
  const words = settings.params === "formtable" ? ownWords : namedWords(settings.params ?? {});

  function pathOf(resource: string, options: ReadOptions | undefined, id?: Id): string {
    const own = getOwn(settings.paths, resource);
    const collection =
      typeof own === "string"
        ? own.replaceAll("{parent}", () => encodeSegment(options?.parentId ?? ""))
        : resource.split("/").map(encodeSegment).join("/");
    const segments = [collection.replaceAll(/^\/|\/$/g, "")];
    if (id !== undefined) segments.push(encodeSegment(id));
    return `/${segments.join("/")}${settings.trailingSlash ? "/" : ""}`;
  }

  function dialectOf(resource: string, options: ReadOptions | undefined): Dialect<Params> {
    return {
      sort: words.sort,
      search: words.search,
      filter(key, filter) {
        if (settings.filter) return settings.filter(key, filter, resource);
        return holdsList(key, options) && !words.filtersLists
          ? undefined
          : words.filter(key, filter);
      },
      open: (parts) => ({
        async read(page, size) {
          const params = [...parts.flat(), ...words.page(page, size)];
          const path = pathOf(resource, options);
          return readChunk(await send({ path, params, signal: options?.signal }), envelope);
        },
      }),
    };
  }

  const provider: DataProvider = {
    list: (resource, query, options) =>
      listRemote(dialectOf(resource, options), query, { ...options, localLimit }),

    async get(resource, id, options) {
      const path = pathOf(resource, options, id);
      return readRecord(await send({ path, signal: options?.signal }), envelope.record);
    },

    getMany(resource, ids, options) {
      const identifier = identifierOf(options);
      const dialect = dialectOf(resource, options);
      return inBatches(ids, 50, async (values) => {
        const part = dialect.filter(identifier, { op: "anyOf", values });
        if (!part) return getEach(provider, resource, values, options);
        const range = { offset: 0, count: values.length };
        const { rows } = await readWindow(dialect.open([part]), range);
        const wanted = new Set(values.map(String));
        const wasApplied = rows.every((row) => wanted.has(String(getOwn(row, identifier))));
        return wasApplied ? rows : getEach(provider, resource, values, options);
      });
    },

    async create(resource, record, options) {
      const reply = await send({ method: "POST", path: pathOf(resource, options), body: record });
      return readWritten(reply, record, {
        identifier: identifierOf(options),
        name: envelope.record,
      });
    },

    async update(resource, id, record, previous, options) {
      const reply = await send({
        method: updateMethod,
        path: pathOf(resource, options, id),
        headers: precondition(previous),
        body: updateMethod === "PATCH" ? toPatch(record, previous, options?.versionField) : record,
      });
      return readWritten(reply, record, {
        identifier: identifierOf(options),
        name: envelope.record,
      });
    },

    async remove(resource, id, options) {
      await send({ method: "DELETE", path: pathOf(resource, options, id) });
    },
  };
  return provider;
}
