import type { JsonSchema } from "../../schema/model/model.js";
import { allActions, type Action, type ResourceDefinition } from "../providers/resource.js";
import { positionKey, type Collection } from "./collections.js";
import { asList, asObject, type Json, type Operation } from "./document.js";
import { singular, squash } from "./names.js";
import { readApi, type Api } from "./readApi.js";
import { flatten, hasType, propertiesOf } from "./shapes.js";
import { standalone, type Direction } from "./standalone.js";

export interface OpenApiResource extends ResourceDefinition {
  schema: JsonSchema;
  /** The request body of the operation that creates a record. */
  createSchema?: JsonSchema;
  /** The request body of the operation that changes one. */
  updateSchema?: JsonSchema;
  identifier: string;
  actions: Action[];
}

/** An operation that no screen uses. */
export interface UnmappedOperation {
  method: string;
  path: string;
  reason: string;
}

/** The resource that a field such as `petId` or `tag_ids` points at. */
function referredBy(api: Api, key: string): Collection | undefined {
  const noun = /^(.+?)(?:_ids?|Ids?|IDs?)$/.exec(key)?.[1];
  return api.collections.find(
    (other) =>
      noun !== undefined &&
      squash(singular(other.name)) === squash(singular(noun)) &&
      other.list !== undefined &&
      other.parent === undefined &&
      squash(other.identifier).endsWith("id"),
  );
}

function withReferences(api: Api, owner: Collection, schema: Json): Json {
  if (schema.properties === undefined) return schema;
  const properties = Object.entries(propertiesOf(schema)).map(([key, property]) => {
    const target = key === owner.identifier ? undefined : referredBy(api, key);
    const flat = flatten(api.document, property);
    const id = hasType(flat, "array") ? flatten(api.document, flat.items) : flat;
    if (!target || "x-ui" in flat || !hasType(id, "string", "integer", "number"))
      return [key, property];
    const label = key.replace(/(_id|Id|ID)(s?)$/, "$2").replaceAll(/_|(?<=[a-z])(?=[A-Z])/g, " ");
    const hints = {
      widget: "reference",
      resource: target.name,
      label: label.charAt(0).toUpperCase() + label.slice(1).toLowerCase(),
    };
    return [key, { ...asObject(property), "x-ui": hints }];
  });
  return { ...schema, properties: Object.fromEntries(properties) };
}

/** Many documents reuse the record's schema for creating one, though the server gives out the `id`. */
function withoutOptionalId(schema: Json): Json {
  if (schema.properties === undefined || asList(schema.required).includes("id")) return schema;
  const { id: _, ...properties } = propertiesOf(schema);
  return { ...schema, properties };
}

function toResource(api: Api, collection: Collection): OpenApiResource {
  const { name, identifier, parent, list, get, create, update, remove } = collection;
  function finish(schema: Json, direction: Direction): Json {
    // A schema's title names a class, such as "ItemRead", not the resource.
    const { title: _, ...untitled } = withReferences(api, collection, schema);
    return standalone(api.document, untitled, direction);
  }
  const offered: Record<Action, unknown> = {
    list,
    show: identifier === positionKey ? undefined : (get ?? list),
    create,
    edit: update,
    delete: remove,
  };
  return {
    name,
    identifier,
    actions: allActions.filter((action) => offered[action] !== undefined),
    schema: finish(collection.record, "read"),
    ...(create?.request && {
      createSchema: finish(withoutOptionalId(create.request.schema), "write"),
    }),
    ...(update?.request && { updateSchema: finish(update.request.schema, "write") }),
    ...(parent !== undefined && { parent }),
  };
}

function operationsOf({
  list,
  get,
  create,
  update,
  remove,
}: Collection): (Operation | undefined)[] {
  return [list?.operation, get?.operation, create?.operation, update?.operation, remove];
}

function reasonFor(api: Api, operation: Operation): string {
  const patched = api.collections.find(({ update }) => update?.operation.path === operation.path);
  if (patched && operation.method === "PUT") return `PATCH is used to edit ${patched.name}.`;
  return (
    api.reasons.get(operation) ??
    "It isn't the list, get, create, update or delete of a collection."
  );
}

/** Finds the resources in a parsed Swagger 2 or OpenAPI 3 document. Nothing is fetched. */
export function resourcesFromOpenApi(document: unknown): {
  resources: OpenApiResource[];
  unmapped: UnmappedOperation[];
} {
  const api = readApi(document);
  const used = new Set(api.collections.flatMap(operationsOf));
  const unused = api.operations.filter((operation) => !used.has(operation));
  return {
    resources: api.collections.map((collection) => toResource(api, collection)),
    unmapped: unused.map((operation) => {
      const { method, path } = operation;
      return { method, path, reason: reasonFor(api, operation) };
    }),
  };
}
