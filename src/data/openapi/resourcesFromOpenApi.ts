import type { JsonSchema } from "../../schema/model/model.js";
import { allActions, type Action, type ResourceDefinition } from "../providers/resource.js";
import { withAliasKeys } from "./aliases.js";
import { operationsOf, type Collection, type WriteEndpoint } from "./collection.js";
import { asList, type Json } from "./document.js";
import { positionKey } from "./identifier.js";
import type { Operation } from "./operations.js";
import { fixedHeaders, type Refusal } from "./parameters.js";
import { readApi, type Api, type OpenApiMapping } from "./readApi.js";
import { withReferences } from "./references.js";
import { propertiesOf } from "./shapes.js";
import { standalone, type Direction } from "./standalone.js";

/** A resource that was found in an OpenAPI document. `SchemaAdmin` takes it as it is. */
export interface OpenApiResource extends ResourceDefinition {
  schema: JsonSchema;
  /** The request body of the operation that creates a record. */
  createSchema?: JsonSchema;
  /** The request body of the operation that changes one. */
  updateSchema?: JsonSchema;
  identifier: string;
  actions: Action[];
}

/** An operation that no screen uses, or that lacks a header. */
export interface UnmappedOperation {
  /** The HTTP method. */
  method: string;
  /** The path, as the document writes it. */
  path: string;
  /** Why no screen uses it, or what it lacks. */
  reason: string;
  /** The names to give in `parameters`, where that is what it lacks. */
  needs?: Refusal["needs"];
}

function formSchema({ request, aliases }: WriteEndpoint): Json {
  return withAliasKeys(request.schema, aliases);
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
    ...(create && {
      createSchema: finish(withoutOptionalId(formSchema(create)), "write"),
    }),
    ...(update && { updateSchema: finish(formSchema(update), "write") }),
    ...(parent !== undefined && { parent }),
  };
}

function refusalOf(api: Api, operation: Operation): Refusal {
  const known = api.reasons.get(operation);
  if (known) return known;
  const patched = api.collections.find(({ update }) => update?.operation.path === operation.path);
  if (patched?.update?.operation.method === "PATCH" && operation.method === "PUT")
    return { reason: `PATCH is used to edit ${patched.name}.` };
  return { reason: "It isn't the list, get, create, update or delete of a collection." };
}

/** The provider's `headers` may well hold them, which can't be seen from here. */
function missingHeaders(api: Api, operation: Operation): Refusal | undefined {
  const { missing } = fixedHeaders(api, operation);
  const reason = `It is offered, but works only with these headers: ${missing.join(", ")}. Set them in "parameters.header", or in the provider's "headers".`;
  return missing.length === 0 ? undefined : { reason, needs: { header: missing } };
}

/** Finds the resources in a parsed Swagger 2 or OpenAPI 3 document. Nothing is fetched. */
export function resourcesFromOpenApi(
  document: unknown,
  options: OpenApiMapping = {},
): {
  resources: OpenApiResource[];
  unmapped: UnmappedOperation[];
} {
  const api = readApi(document, options);
  const used = new Set(api.collections.flatMap(operationsOf));
  return {
    resources: api.collections.map((collection) => toResource(api, collection)),
    unmapped: api.operations.flatMap((operation) => {
      const { method, path } = operation;
      const refusal = used.has(operation)
        ? missingHeaders(api, operation)
        : refusalOf(api, operation);
      return refusal ? [{ method, path, ...refusal }] : [];
    }),
  };
}
