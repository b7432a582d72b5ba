import { nameToPath, valueAt } from "../../base/path.js";
import type { Params, Reply } from "../providers/http/client.js";
import { readChunk } from "../providers/http/reply.js";
import type { DataRecord } from "../providers/provider.js";
import { isPrimitive, type Dialect } from "../providers/remote/listRemote.js";
import { readWindow, tooManyRows, type Paging } from "../providers/remote/readWindow.js";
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

/** Pages through rows that can only be had all at once. */
export function pageInMemory(load: () => Promise<DataRecord[]>): Paging {
  let loading: Promise<DataRecord[]> | undefined;
  return {
    async read(page, size) {
      const rows = await (loading ??= load());
      return { rows: rows.slice((page - 1) * size, page * size), total: rows.length };
    },
  };
}

/** A `next` link is never followed, since it may name another host. Only its cursor is taken. */
function nextCursor(endpoint: ListEndpoint, reply: Reply): string | undefined {
  const next = endpoint.next && valueAt(reply.body, nameToPath(endpoint.next));
  if (typeof next !== "string" || next === "" || endpoint.cursor === undefined) return undefined;
  if (!next.includes("?")) return next;
  return new URLSearchParams(next.slice(next.indexOf("?"))).get(endpoint.cursor) ?? undefined;
}

async function readByCursor(
  endpoint: ListEndpoint,
  request: Request,
  limit: number,
): Promise<DataRecord[]> {
  const { size, cursor: name } = endpoint;
  const usual = name === undefined ? limit : 100;
  const sizing: Params = size ? [[size.name, String(size.max ?? usual)]] : [];
  let rows: DataRecord[] = [];
  let place: Params = [];
  for (;;) {
    const reply = await request([...sizing, ...place]);
    const chunk = readChunk(reply, endpoint);
    rows = rows.concat(chunk.rows);
    if (rows.length > limit && name !== undefined) throw tooManyRows(limit);
    const cursor = nextCursor(endpoint, reply);
    if (name === undefined || cursor === undefined || chunk.rows.length === 0) return rows;
    place = [[name, cursor]];
  }
}

function openPaging(endpoint: ListEndpoint, request: Request, limit: number): Paging {
  const { offset, page: numbered, size: sizing } = endpoint;
  if (offset === undefined && !numbered)
    return pageInMemory(() => readByCursor(endpoint, request, limit));
  return {
    maxSize: sizing?.max,
    hasFixedSize: !sizing,
    async read(page, size) {
      const params: [string, string][] = sizing ? [[sizing.name, String(size)]] : [];
      if (offset !== undefined) params.push([offset, String((page - 1) * size)]);
      else if (numbered) params.push([numbered.name, String(page - 1 + numbered.first)]);
      return readChunk(await request(params), endpoint);
    },
  };
}

/** Says a query with the parameters that a list operation declares. */
export function listDialect(
  endpoint: ListEndpoint,
  request: Request,
  limit: number,
): Dialect<Params> {
  const { partition, search, fixed } = endpoint;
  const open = (params: Params): Paging =>
    openPaging(endpoint, (paging) => request([...fixed, ...params, ...paging]), limit);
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
        const all = { offset: 0, count: Infinity };
        const groups = values.map((value) => open([...params, [parameter.name, value]]));
        const results = await Promise.all(groups.map((group) => readWindow(group, all, limit)));
        return results.flatMap(({ rows }) => rows);
      });
    },
  };
}
