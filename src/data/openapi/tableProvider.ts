import { getOwn } from "../../base/objects.js";
import { notFound } from "../providers/errors.js";
import { inBatches } from "../providers/getMany.js";
import type { HttpRequest, Params } from "../providers/http/client.js";
import { readChunk } from "../providers/http/listReply.js";
import { toPatch } from "../providers/patch.js";
import type { DataRecord, Id } from "../providers/provider.js";
import { isPrimitive, type Dialect } from "../providers/remote/dialect.js";
import { listRemote } from "../providers/remote/listRemote.js";
import { boundParams, literalPattern } from "../providers/remote/restDialect.js";
import type { Filter } from "../query.js";
import { offered, type CollectionProvider, type Connection } from "./collectionProvider.js";
import type { Collection } from "./collections.js";
import { asObject, type Json } from "./document.js";
import { propertiesOf } from "./shapes.js";

/** Inside `in.(…)` and `or=(…)`, quotes keep commas, dots and brackets from being read as syntax. */
function quote(value: string | number | boolean): string {
  return `"${String(value).replaceAll(/["\\]/g, "\\$&")}"`;
}

function columnName(key: string): string {
  return /^\w+$/.test(key) ? key : quote(key);
}

function isText(column: Json): boolean {
  return /^(text|citext|character)( varying)?$/.test(String(column["x-sql-type"]));
}

function filterParams(key: string, column: Json, filter: Filter): Params | undefined {
  const name = columnName(key);
  if (column.type === undefined || column.type === "array") return undefined;
  switch (filter.op) {
    case "contains":
      // Not `ilike`, in which a typed `*` can't be escaped.
      return isText(column) ? [[name, `imatch.${literalPattern(filter.value)}`]] : undefined;
    case "range":
      return boundParams(filter, (side, bound) => [name, `${side}.${bound}`]);
    case "anyOf":
      if (!filter.values.every(isPrimitive)) return undefined;
      return [[name, `in.(${filter.values.map(quote).join(",")})`]];
    case "is":
      return [[name, `is.${filter.value}`]];
    case "empty": {
      const tests = isText(column) ? `${name}.is.null,${name}.eq.""` : `${name}.is.null`;
      return [[filter.value ? "or" : "not.or", `(${tests})`]];
    }
  }
}

/** Serves one table of a PostgREST API. */
export function tableProvider(
  table: Collection,
  { send, localLimit, memoryOf }: Connection,
): CollectionProvider {
  const { identifier, template: path } = table;
  const columns = propertiesOf(table.record);
  const columnOf = (key: string): Json => asObject(getOwn(columns, key));
  const only = (id: Id): Params => [[columnName(identifier), `eq.${id}`]];

  function dialect(signal: AbortSignal | undefined): Dialect<Params> {
    const texts = Object.keys(columns).filter((key) => isText(columnOf(key)));
    return {
      isStrict: true,
      sort(sorts) {
        if (!sorts.every(({ columnKey }) => Object.hasOwn(columns, columnKey))) return undefined;
        const terms = sorts.map(
          ({ columnKey, ascending }) =>
            `${columnName(columnKey)}.${ascending ? "asc" : "desc"}.nullslast`,
        );
        return [["order", terms.join(",")]];
      },
      search(text) {
        const tests = texts.map(
          (key) => `${columnName(key)}.imatch.${quote(literalPattern(text))}`,
        );
        return tests.length === 0 ? undefined : [["or", `(${tests.join(",")})`]];
      },
      filter: (key, filter) => filterParams(key, columnOf(key), filter),
      open: (parts) => ({
        async read(page, size) {
          const given = parts.flat();
          // Rows that tie must keep one order, or a page could repeat or skip some.
          const order = [
            ...given.filter(([name]) => name === "order").map(([, terms]) => terms),
            columnName(identifier),
          ];
          const params: Params = [
            ...given.filter(([name]) => name !== "order"),
            ["order", order.join(",")],
            ["offset", String((page - 1) * size)],
            ["limit", String(size)],
          ];
          return readChunk(
            await send({ path, params, signal, headers: { Prefer: "count=exact" } }),
          );
        },
      }),
    };
  }

  async function oneRow(request: Omit<HttpRequest, "path">, id: unknown): Promise<DataRecord> {
    const headers = request.method === undefined ? undefined : { Prefer: "return=representation" };
    const [row] = readChunk(await send({ ...request, path, headers })).rows;
    if (!row) throw notFound(table.name, id);
    return row;
  }

  return {
    list: (_, query, options) =>
      listRemote(dialect(options?.signal), query, {
        ...options,
        localLimit,
        memory: memoryOf(table.name),
      }),

    get: (_, id, options) => oneRow({ params: only(id), signal: options?.signal }, id),

    getMany: (_, ids, options) =>
      inBatches(ids, 50, async (values) => {
        const params = filterParams(identifier, columnOf(identifier), { op: "anyOf", values });
        return readChunk(await send({ path, params, signal: options?.signal })).rows;
      }),

    async create(_, record) {
      offered(table, "create", table.create);
      return oneRow({ method: "POST", body: record }, getOwn(record, identifier));
    },

    async update(_, id, record, previous, options) {
      offered(table, "update", table.update);
      const body = toPatch(record, previous, options?.versionField);
      // PostgREST answers an empty PATCH as if no row had matched.
      if (Object.keys(body).length === 0) return record;
      return oneRow({ method: "PATCH", params: only(id), body }, id);
    },

    async remove(_, id) {
      offered(table, "delete", table.remove);
      await oneRow({ method: "DELETE", params: only(id) }, id);
    },
  };
}
