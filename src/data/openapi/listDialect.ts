import type { Params, Reply } from "../providers/http/client.js";
import { httpPaging, type HttpList } from "../providers/http/httpPaging.js";
import type { Dialect } from "../providers/remote/dialect.js";
import { pageInMemory, type Paging } from "../providers/remote/paging.js";
import { readWhole } from "../providers/remote/readWhole.js";
import type { Json } from "./document.js";
import type { ListEndpoint } from "./listEndpoint.js";
import { filterParams } from "./listFilters.js";
import { rowsKey, withRows } from "./listRows.js";
import { writeParameter } from "./parameters.js";
import { fieldIn } from "./shapes.js";

interface ListContext extends Pick<HttpList, "identifier" | "memory" | "localLimit"> {
  document: Json;
  path: string;
}

/** Says a query with the parameters that a list operation declares. */
export function listDialect(
  endpoint: ListEndpoint,
  request: (params: Params) => Promise<Reply>,
  { document, path, ...context }: ListContext,
): Dialect<Params> {
  const { partition, search, total, next } = endpoint;
  const open = (params: Params): Paging =>
    httpPaging({
      ...context,
      request: async (position, size) =>
        withRows(await request([...params, ...size, ...position]), endpoint),
      key: JSON.stringify([path, params]),
      position: endpoint.position,
      size: endpoint.size,
      envelope: { rows: rowsKey, total, next },
      advice: "Check that the document declares the list's paging parameters.",
    });
  const isSplit = partition !== undefined && !partition.isList;

  return {
    sort: (sorts) => (isSplit ? undefined : endpoint.sort?.write(sorts)),
    search: (text) => (search === undefined ? undefined : [[search, text]]),
    filter(key, filter) {
      const schema = fieldIn(document, endpoint.item, key);
      return filterParams({ key, schema, parameters: endpoint.filters }, filter);
    },
    open(parts) {
      const params = parts.flat();
      if (!partition) return open(params);
      const { parameter, values } = partition;
      if (!isSplit) return open([...params, ...writeParameter(parameter, values)]);
      return pageInMemory(async () => {
        const reading = { identifier: context.identifier, limit: context.localLimit };
        const groups = values.map((value) => open([...params, [parameter.name, value]]));
        const results = await Promise.all(groups.map((group) => readWhole(group, reading)));
        return results.flatMap(({ rows }) => rows);
      });
    },
  };
}
