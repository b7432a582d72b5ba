import { getOwn } from "../../base/objects.js";
import type { Collection, Reasons } from "./collections.js";
import { asList, asObject, queryParameters, type Json, type Operation } from "./document.js";
import { readListEndpoint } from "./listEndpoint.js";
import { listShape, propertiesOf } from "./shapes.js";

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

/** A column in JSON Schema's words. PostgREST gives SQL types as formats and keys as prose. */
function readColumn(column: Json, isRequired: boolean, tables: ReadonlySet<string>): Json {
  const { format, description: _, default: __, ...rest } = column;
  const [description = "", note = ""] = descriptionOf(column).split(/\s*Note:\n/);
  const table = /<fk table='([^']+)'/.exec(note)?.[1];
  return {
    ...rest,
    ...(description !== "" && { description }),
    ...(typeof format === "string" && formats.has(format) && { format: formats.get(format) }),
    ...(typeof format === "string" && { "x-sql-type": format }),
    ...(!isRequired && { nullable: true }),
    ...(table !== undefined &&
      tables.has(table) && { "x-ui": { widget: "reference", resource: table } }),
  };
}

function readTable(table: Json, identifier: string, tables: ReadonlySet<string>): Json {
  const required = asList(table.required);
  const columns = Object.entries(propertiesOf(table))
    .map(([key, column]) => [key, asObject(column)] as const)
    .filter(([, column]) => column.format !== "tsvector");
  const properties = columns.map(([key, column]) => {
    const read = readColumn(column, required.includes(key), tables);
    const isGenerated = key === identifier && (column.type === "integer" || "default" in column);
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
  document: Json,
  operations: readonly Operation[],
): { collections: Collection[]; reasons: Reasons } {
  const reasons: Reasons = new Map();
  const readable = operations.flatMap((operation) => {
    const name = operation.path.slice(1);
    const isTable = operation.method === "GET" && queryParameters(operation).length > 0;
    const shape = isTable && !name.includes("/") && listShape(document, operation.response, name);
    if (!shape) return [];
    const identifier = primaryKey(shape.item);
    if (identifier !== undefined) return [{ operation, name, shape, identifier }];
    for (const other of operations.filter(({ path }) => path === operation.path)) {
      reasons.set(other, "The table has no single primary key.");
    }
    return [];
  });

  const tables = new Set(readable.map(({ name }) => name));
  const collections = readable.map(({ operation, name, shape, identifier }): Collection => {
    const record = readTable(shape.item, identifier, tables);
    const body = { schema: record, wrapper: undefined };
    const [create, update, remove] = ["POST", "PATCH", "DELETE"].map((method) =>
      operations.find((other) => other.path === operation.path && other.method === method),
    );
    const list = readListEndpoint(document, operation, shape, []);
    return {
      name,
      template: operation.path,
      parent: undefined,
      identifier,
      record,
      list: typeof list === "string" ? undefined : list,
      get: { operation, request: undefined, response: body },
      create: create && { operation: create, request: body, response: body },
      update: update && { operation: update, request: body, response: body },
      remove,
    };
  });
  return { collections, reasons };
}
