import { getOwn } from "../../base/objects.js";
import type { Collection, Reasons, WriteEndpoint } from "./collection.js";
import { asList, asObject, type Json } from "./document.js";
import { readListEndpoint } from "./listEndpoint.js";
import { listShape } from "./listShape.js";
import { parametersIn, type Operation } from "./operations.js";
import { isRefusal, type Source } from "./parameters.js";
import { propertiesOf } from "./shapes.js";

// PostgREST has no path for a record: it picks rows by filters, as in `PATCH /tags?id=eq.7`.

export function isPostgrest(operations: readonly Operation[]): boolean {
  return operations.some((operation) => {
    const names = new Set(operation.parameters.map(({ name }) => name));
    return ["select", "order", "Range-Unit", "Prefer"].every((name) => names.has(name));
  });
}

const formats = new Map([
  ["timestamp with time zone", "date-time"],
  ["date", "date"],
  ["uuid", "uuid"],
]);

function descriptionOf(column: unknown): string {
  const description = getOwn(column, "description");
  return typeof description === "string" ? description : "";
}

/** The tables that are resources, each with its primary key. */
type Tables = ReadonlyMap<string, string>;

/** A column in JSON Schema's words. PostgREST gives SQL types as formats and keys as prose. */
function readColumn(column: Json, isRequired: boolean, tables: Tables): Json {
  const { format, description: _, default: __, ...rest } = column;
  const [description = "", note = ""] = descriptionOf(column).split(/\s*Note:\n/);
  const [, table, key] = /<fk table='([^']+)' column='([^']+)'/.exec(note) ?? [];
  return {
    ...rest,
    ...(description !== "" && { description }),
    ...(typeof format === "string" && formats.has(format) && { format: formats.get(format) }),
    ...(typeof format === "string" && { "x-sql-type": format }),
    ...(!isRequired && { nullable: true }),
    ...(table !== undefined && { "x-foreign-key": `${table}.${key}` }),
    // A reference holds the other record's identifier, which a key to any other column doesn't.
    ...(table !== undefined &&
      tables.get(table) === key && { "x-ui": { widget: "reference", resource: table } }),
  };
}

function readTable(table: Json, identifier: string, tables: Tables): Json {
  const required = asList(table.required);
  const columns = Object.entries(propertiesOf(table))
    .map(([key, column]) => [key, asObject(column)] as const)
    .filter(([, column]) => column.format !== "tsvector");
  const properties = columns.map(([key, column]) => {
    const read = readColumn(column, required.includes(key), tables);
    const isGenerated =
      key === identifier &&
      !("x-foreign-key" in read) &&
      (column.type === "integer" || "default" in column);
    return [key, isGenerated ? { ...read, readOnly: true } : read];
  });
  // A default is SQL, such as `now()`. The database applies it to a column that is left out.
  const needed = columns.filter(
    ([key, column]) => required.includes(key) && !("default" in column),
  );
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    required: needed.map(([key]) => key),
  };
}

function primaryKey(table: Json): string | undefined {
  const columns = propertiesOf(table);
  const keys = Object.keys(columns).filter((key) => descriptionOf(columns[key]).includes("<pk/>"));
  if (keys.length === 0) return "id" in columns ? "id" : undefined;
  return keys.length === 1 ? keys[0] : undefined;
}

export function findTables(
  source: Source,
  operations: readonly Operation[],
): { collections: Collection[]; reasons: Reasons } {
  const { document } = source;
  const reasons: Reasons = new Map();
  const readable = operations.flatMap((operation) => {
    const name = operation.path.slice(1);
    const isTable = operation.method === "GET" && parametersIn(operation, "query").length > 0;
    const hints = { noun: name, record: undefined, hasItemPath: false };
    const shape = isTable && !name.includes("/") && listShape(document, operation.response, hints);
    if (!shape) return [];
    const identifier = primaryKey(shape.item);
    if (identifier !== undefined) return [{ operation, name, shape, identifier }];
    for (const other of operations.filter(({ path }) => path === operation.path)) {
      reasons.set(other, { reason: "The table has no single primary key." });
    }
    return [];
  });

  const tables = new Map(readable.map(({ name, identifier }) => [name, identifier]));
  const collections = readable.map(({ operation, name, shape, identifier }): Collection => {
    const record = readTable(shape.item, identifier, tables);
    const body = { schema: record, wrapper: undefined };
    const [create, update, remove] = ["POST", "PATCH", "DELETE"].map((method) =>
      operations.find((other) => other.path === operation.path && other.method === method),
    );
    const list = readListEndpoint(source, operation, shape);
    const write = (each: Operation): WriteEndpoint => ({
      operation: each,
      fixed: [],
      request: body,
      response: body,
      aliases: [],
      mustRead: [],
      isPatch: each === update,
    });
    return {
      name,
      template: operation.path,
      parent: undefined,
      pathValues: [],
      identifier,
      isIdentifierGuessed: false,
      record,
      list: isRefusal(list) ? undefined : list,
      get: { operation, fixed: [], response: body },
      create: create && write(create),
      update: update && write(update),
      remove: remove && { operation: remove, fixed: [] },
    };
  });
  return { collections, reasons };
}
