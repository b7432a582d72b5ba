import { queryToParams, restProvider, type DataProvider } from "formtable/data";
import { request } from "./request.js";

export type CatalogueProvider = DataProvider &
  Required<Pick<DataProvider, "aggregate" | "createMany" | "updateMany" | "removeMany">>;

/** `restProvider`, with the server's aggregates and batches added. */
export function catalogueProvider(url: string): CatalogueProvider {
  return {
    ...restProvider(url, { params: "formtable" }),

    async aggregate(resource, { totals = {}, ...query }, { signal } = {}) {
      const params = queryToParams(query);
      for (const [key, kind] of Object.entries(totals)) params.set(`total.${key}`, kind);
      return (await request("GET", `${url}/${resource}/aggregate?${params}`, { signal })).json();
    },

    async createMany(resource, records) {
      return (await request("POST", `${url}/${resource}/batch`, { body: records })).json();
    },

    async updateMany(resource, changes) {
      const body = changes.map(({ id, record, previous }) => ({
        id,
        version: previous.version,
        record,
      }));
      return (await request("PUT", `${url}/${resource}/batch`, { body })).json();
    },

    async removeMany(resource, ids) {
      const params = new URLSearchParams(ids.map((id) => ["id", String(id)]));
      await request("DELETE", `${url}/${resource}/batch?${params}`);
    },
  };
}
