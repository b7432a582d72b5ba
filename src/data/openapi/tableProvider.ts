import { getOwn, isList } from "../../base/objects.js";
import { notFound, ProviderError } from "../providers/errors.js";
import { inBatches } from "../providers/getMany.js";
import type { HttpRequest, Params, Reply } from "../providers/http/client.js";
import { readChunk } from "../providers/http/listReply.js";
import { checkDeleted } from "../providers/http/reply.js";
import { toPatch } from "../providers/patch.js";
import type { DataRecord, Id } from "../providers/provider.js";
import { isPrimitive, type Dialect } from "../providers/remote/dialect.js";
import { listRemote } from "../providers/remote/listRemote.js";
import { boundParams, literalPattern } from "../providers/remote/restDialect.js";
import type { Filter } from "../query.js";
import type { Collection } from "./collection.js";
import { offered, type CollectionProvider, type Connection } from "./connection.js";
import { asObject, type Json } from "./document.js";
import { propertiesOf } from "./shapes.js";

/** Inside `in.(…)` and `or=(…)`, quotes keep commas, dots and brackets from being read as syntax. */
function quote(value: string | number | boolean): string {
  return `"${String(value).replaceAll(/["\\]/g, "\\$&")}"`;
}

function columnName(key: string): string {
  return /^\w+$/.test(key) ? key : quote(key);
}

const reservedNames = new Set([
  "select",
  "order",
  "limit",
  "offset",
  "columns",
  "on_conflict",
  "and",
  "or",
  "not",
]);

/** A test of one column. One that is named as a parameter of PostgREST's own is tested inside `and`. */
function condition(key: string, operator: string, operand: string | number): Params[number] {
  if (!reservedNames.has(key)) return [columnName(key), `${operator}.${operand}`];
  const isSyntax = operator === "in" || operator === "is";
  return ["and", `(${quote(key)}.${operator}.${isSyntax ? operand : quote(operand)})`];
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
      return isText(column) ? [condition(key, "imatch", literalPattern(filter.value))] : undefined;
    case "range":
      return boundParams(filter, (side, bound) => condition(key, side, bound));
    case "anyOf":
      if (!filter.values.every(isPrimitive)) return undefined;
      return [condition(key, "in", `(${filter.values.map(quote).join(",")})`)];
    case "is":
      return [condition(key, "is", String(filter.value))];
    case "empty": {
      const tests = isText(column) ? `${name}.is.null,${name}.eq.""` : `${name}.is.null`;
      return [[filter.value ? "or" : "not.or", `(${tests})`]];
    }
  }
}

/** Serves one table of a PostgREST API. */
export function tableProvider(
  table: Collection,
  { senderWith, given, localLimit, memoryOf }: Connection,
): CollectionProvider {
  const send = senderWith(
    Object.fromEntries(
      Object.entries(given.header ?? {}).map(([name, value]) => [name, String(value)]),
    ),
  );
  const { identifier, template: path } = table;
  const columns = propertiesOf(table.record);
  const columnOf = (key: string): Json => asObject(getOwn(columns, key));
  const only = (id: Id): Params => [condition(identifier, "eq", id)];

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
          const asked = parts.flat();
          // Rows that tie must keep one order, or a page could repeat or skip some.
          const order = [
            ...asked.filter(([name]) => name === "order").map(([, terms]) => terms),
            columnName(identifier),
          ];
          const params: Params = [
            ...asked.filter(([name]) => name !== "order"),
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

  async function getRow(id: Id, signal?: AbortSignal): Promise<DataRecord> {
    const [row] = readChunk(await send({ path, params: only(id), signal })).rows;
    if (!row) throw notFound(table.name, id);
    return row;
  }

  function write(request: Omit<HttpRequest, "path">): Promise<Reply> {
    return send({ ...request, path, headers: { Prefer: "return=representation" } });
  }

  return {
    list: (_, query, options) =>
      listRemote(dialect(options?.signal), query, {
        ...options,
        identifier,
        localLimit,
        memory: memoryOf(table.name),
      }),

    get: (_, id, options) => getRow(id, options?.signal),

    getMany: (_, ids, options) =>
      inBatches(ids, 50, async (values) => {
        const params = filterParams(identifier, columnOf(identifier), { op: "anyOf", values });
        return readChunk(await send({ path, params, signal: options?.signal })).rows;
      }),

    async create(_, record, options) {
      offered(table, "create", table.create);
      const [row] = readChunk(await write({ method: "POST", body: record, digits: options })).rows;
      if (!row) throw new ProviderError("other", `POST ${path} was answered with no row.`);
      return row;
    },

    async update(_, id, record, previous, options) {
      offered(table, "update", table.update);
      const body = toPatch(record, previous, options?.versionField);
      // PostgREST answers an empty PATCH as if no row had matched.
      if (Object.keys(body).length === 0) return record;
      const digits = { previous, model: options?.model };
      const [row] = readChunk(
        await write({ method: "PATCH", params: only(id), body, digits }),
      ).rows;
      if (row) return row;
      // Row security answers as if the row weren't there. A read tells the two apart.
      await getRow(id);
      throw new ProviderError(
        "forbidden",
        `PATCH ${path} changed nothing, though the row is there.`,
      );
    },

    async remove(_, id) {
      offered(table, "delete", table.remove);
      const reply = await write({ method: "DELETE", params: only(id) });
      // Likewise, an empty answer means "not found" only if the row can't be read either.
      if (isList(reply.body) && reply.body.length === 0) await getRow(id);
      checkDeleted(reply);
    },
  };
}
