import { checkDeleted, readRecord } from "../http/reply.js";
import type { DataProvider } from "../provider.js";
import { checksItsLists } from "./checkedList.js";
import { getManyRemote } from "./getManyRemote.js";
import { restConnection } from "./restConnection.js";
import { RestLists } from "./RestLists.js";
import type { RestOptions } from "./restOptions.js";
import { RestWrites } from "./RestWrites.js";

/** Talks to a REST API at `url`, by json-server's conventions unless a preset or an option says otherwise. */
export function restProvider(url: string, settings: RestOptions = {}): DataProvider {
  if (typeof url !== "string") throw new Error('restProvider needs a URL, such as "/api".');
  const connection = restConnection(url, settings);
  const { envelope, pathOf, send } = connection;
  const lists = new RestLists(connection);
  const writes = new RestWrites(connection);

  const provider: DataProvider = {
    list: (resource, query, options) => lists.list(query, { ...options, resource }),

    async get(resource, id, options) {
      const call = { ...options, resource };
      const reply = await send({ path: pathOf(call, id), signal: call.signal }, call);
      return readRecord(reply, { ...options, name: envelope.record });
    },

    getMany: (resource, ids, options) =>
      getManyRemote(provider, lists.dialect({ ...options, resource }), resource, ids, options),

    create: (resource, record, options) => writes.create(record, { ...options, resource }),

    update: (resource, id, record, previous, options) =>
      writes.update(id, record, previous, { ...options, resource }),

    async remove(resource, id, options) {
      const call = { ...options, resource };
      checkDeleted(await send({ method: "DELETE", path: pathOf(call, id) }, call));
    },
  };
  return checksItsLists(provider, url);
}
