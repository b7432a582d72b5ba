import type { Params, Reply } from "../providers/http/client.js";
import { httpPaging, type HttpList } from "../providers/http/httpPaging.js";
import type { Position } from "../providers/http/pagingParams.js";
import { isPrimitive, type Dialect } from "../providers/remote/dialect.js";
import { pageInMemory, type Paging } from "../providers/remote/paging.js";
import { readWhole } from "../providers/remote/readWhole.js";
import { sortParams } from "../providers/remote/restDialect.js";
import type { Filter, Sort } from "../query.js";
import type { Parameter } from "./document.js";
import type { ListEndpoint } from "./listEndpoint.js";
import { hasType } from "./shapes.js";

type Request = (params: Params) => Promise<Reply>;

function listParams({ name, repeats }: Parameter, values: readonly string[]): Params {
  return repeats ? values.map((value) => [name, value]) : [[name, values.join(",")]];
}

function filterParams(endpoint: ListEndpoint, key: string, filter: Filter): Params | undefined {
  const parameter = endpoint.filters.find(({ name }) => name === key);
  if (!parameter) return undefined;
  if (filter.op === "is") return [[key, String(filter.value)]];
  if (filter.op !== "anyOf" || !filter.values.every(isPrimitive)) return undefined;
  const fits = filter.values.length === 1 || hasType(parameter.schema, "array");
  return fits ? listParams(parameter, filter.values.map(String)) : undefined;
}

function orderParams({ sort }: ListEndpoint, sorts: readonly Sort[]): Params | undefined {
  if (sort?.style === "signed") return sortParams({ sort: sort.name, order: false }, sorts);
  const [first, ...more] = sorts;
  if (!sort || !first || more.length > 0) return undefined;
  if (sort.keys.length > 0 && !sort.keys.includes(first.columnKey)) return undefined;
  return [
    [sort.name, first.columnKey],
    [sort.order, sort.words[first.ascending ? 0 : 1]],
  ];
}

function positionOf({ offset, page, cursor }: ListEndpoint): Position {
  if (offset !== undefined) return { style: "offset", name: offset };
  if (page) return { style: "page", ...page };
  return cursor === undefined ? { style: "none" } : { style: "cursor", name: cursor };
}

type ListContext = Pick<HttpList, "identifier" | "memory" | "localLimit"> & { path: string };

/** Says a query with the parameters that a list operation declares. */
export function listDialect(
  endpoint: ListEndpoint,
  request: Request,
  { path, ...context }: ListContext,
): Dialect<Params> {
  const { partition, search, fixed } = endpoint;
  const open = (params: Params): Paging =>
    httpPaging({
      ...context,
      request: (position, size) => request([...fixed, ...params, ...size, ...position]),
      key: JSON.stringify([path, params]),
      position: positionOf(endpoint),
      size: endpoint.size,
      envelope: endpoint,
    });
  const isSplit = partition !== undefined && !partition.isList;

  return {
    sort: (sorts) => (isSplit ? undefined : orderParams(endpoint, sorts)),
    search: (text) => (search === undefined ? undefined : [[search, text]]),
    filter: (key, filter) => filterParams(endpoint, key, filter),
    open(parts) {
      const params = parts.flat();
      if (!partition) return open(params);
      const { parameter, values } = partition;
      if (!isSplit) return open([...params, ...listParams(parameter, values)]);
      return pageInMemory(async () => {
        const reading = { identifier: context.identifier, limit: context.localLimit };
        const groups = values.map((value) => open([...params, [parameter.name, value]]));
        const results = await Promise.all(groups.map((group) => readWhole(group, reading)));
        return results.flatMap(({ rows }) => rows);
      });
    },
  };
}
