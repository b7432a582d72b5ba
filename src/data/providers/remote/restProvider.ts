import { getOwn } from "../../../base/objects.js";
import type { Filter } from "../../query.js";
import { encodeSegment, httpClient, type HttpOptions, type Params } from "../http/client.js";
import { httpPaging } from "../http/httpPaging.js";
import {
  checkDeleted,
  precondition,
  readRecord,
  readWritten,
  type Envelope,
} from "../http/reply.js";
import { identifierOf, type DataProvider, type Id, type ReadOptions } from "../provider.js";
import { holdsList, type Dialect } from "./dialect.js";
import { getManyRemote } from "./getManyRemote.js";
import { createListMemories } from "./ListMemory.js";
import { defaultLocalLimit, listRemote, type LocalLimit } from "./listRemote.js";
import { updateRemote } from "./updateRemote.js";
import { checksItsLists } from "./checkedList.js";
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
  const { envelope = {}, updateMethod = "PUT", localLimit = defaultLocalLimit } = settings;
  const memoryOf = createListMemories();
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
      isStrict: words.isStrict,
      filter(key, filter) {
        if (settings.filter) return settings.filter(key, filter, resource);
        return holdsList(key, options) && !words.filtersLists
          ? undefined
          : words.filter(key, filter);
      },
      open(parts) {
        const path = pathOf(resource, options);
        const params = parts.flat();
        return httpPaging({
          request: (position, size) =>
            send({ path, params: [...params, ...position, ...size], signal: options?.signal }),
          key: JSON.stringify([path, params]),
          position: words.position,
          size: words.size,
          envelope,
          identifier: identifierOf(options),
          memory: memoryOf(resource),
          localLimit,
          doubtsEmpty: params.length === 0 && !words.isStrict,
          advice: 'Set "preset", or "params.page", "params.offset" or "params.cursor".',
        });
      },
    };
  }

  const provider: DataProvider = {
    list: (resource, query, options) =>
      listRemote(dialectOf(resource, options), query, {
        ...options,
        localLimit,
        memory: memoryOf(resource),
      }),

    async get(resource, id, options) {
      const reply = await send({ path: pathOf(resource, options, id), signal: options?.signal });
      return readRecord(reply, { ...options, name: envelope.record });
    },

    getMany: (resource, ids, options) =>
      getManyRemote(provider, dialectOf(resource, options), resource, ids, options),

    async create(resource, record, options) {
      const path = pathOf(resource, options);
      const reply = await send({ method: "POST", path, body: record, digits: options });
      return readWritten(reply, record, { ...options, name: envelope.record });
    },

    update: (resource, id, record, previous, options) =>
      updateRemote({
        record,
        previous,
        isPatch: updateMethod === "PATCH",
        versionField: options?.versionField,
        async write(body, base) {
          const reply = await send({
            method: updateMethod,
            path: pathOf(resource, options, id),
            headers: precondition(base),
            body,
            digits: { previous: base, model: options?.model },
          });
          return readWritten(reply, record, { ...options, name: envelope.record });
        },
      }),

    async remove(resource, id, options) {
      checkDeleted(await send({ method: "DELETE", path: pathOf(resource, options, id) }));
    },
  };
  return checksItsLists(provider);
}
