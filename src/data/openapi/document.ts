import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { pointerToPath, valueAt } from "../../base/path.js";

export type Json = Record<string, unknown>;

export interface Parameter {
  name: string;
  place: string;
  required: boolean;
  schema: Json;
  /** A list is written as one parameter per item, not joined by commas. */
  repeats: boolean;
}

/** One operation, the same whether it came from Swagger 2 or OpenAPI 3. */
export interface Operation {
  method: string;
  path: string;
  parameters: Parameter[];
  /** The schema of its JSON request body. */
  body: Json | undefined;
  /** The media type that the body is sent as. */
  mediaType: string | undefined;
  /** The schema of its first successful JSON response. */
  response: Json | undefined;
}

const methods = ["get", "post", "put", "patch", "delete"];

export function asObject(value: unknown): Json {
  return isPlainObject(value) ? value : {};
}

export function asList(value: unknown): unknown[] {
  return isList(value) ? value : [];
}

/** What a `$ref` inside the document names. */
export function lookUp(document: Json, ref: string): unknown {
  if (!ref.startsWith("#/")) return undefined;
  const pointer = ref.slice(1).replaceAll(/(%[\da-f]{2})+/gi, (encoded) => {
    try {
      return decodeURIComponent(encoded);
    } catch {
      return encoded;
    }
  });
  return valueAt(document, pointerToPath(pointer));
}

/** Follows `$ref`s. Words written beside one win over its target's. */
export function resolve(document: Json, value: unknown): Json {
  const seen = new Set<string>();
  let current = asObject(value);
  while (typeof current.$ref === "string" && !seen.has(current.$ref)) {
    const { $ref, ...siblings } = current;
    seen.add($ref);
    current = { ...asObject(lookUp(document, $ref)), ...siblings };
  }
  return current;
}

function jsonContent(holder: Json): { mediaType: string; schema: Json } | undefined {
  const types = Object.keys(asObject(holder.content));
  const mediaType =
    types.find((type) => type.startsWith("application/json")) ??
    types.find((type) => /json|\*\/\*/.test(type) && !type.includes("json-patch"));
  const schema = valueAt(holder, ["content", mediaType ?? "", "schema"]);
  if (mediaType === undefined || !isPlainObject(schema)) return undefined;
  return { mediaType: mediaType.includes("*") ? "application/json" : mediaType, schema };
}

function readParameter(document: Json, raw: Json): Parameter {
  const isSwagger = raw.schema === undefined;
  return {
    name: String(raw.name),
    place: String(raw.in),
    required: raw.required === true,
    schema: isSwagger ? raw : resolve(document, raw.schema),
    repeats: isSwagger ? raw.collectionFormat === "multi" : raw.explode !== false,
  };
}

function readResponse(document: Json, operation: Json): Json | undefined {
  return Object.entries(asObject(operation.responses))
    .filter(([status]) => status.startsWith("2"))
    .map(([, response]) => resolve(document, response))
    .map((response) => jsonContent(response)?.schema ?? response.schema)
    .find(isPlainObject);
}

function readOperation(document: Json, path: string, item: Json, method: string): Operation {
  const operation = asObject(item[method]);
  const declared = [...asList(item.parameters), ...asList(operation.parameters)].map((raw) =>
    resolve(document, raw),
  );
  // An operation's own parameter replaces its path's.
  const unique = new Map(declared.map((raw) => [`${String(raw.in)} ${String(raw.name)}`, raw]));
  const content = jsonContent(resolve(document, operation.requestBody));
  const swaggerBody = declared.find((raw) => raw.in === "body")?.schema;
  return {
    method: method.toUpperCase(),
    path,
    parameters: Array.from(unique.values(), (raw) => readParameter(document, raw)),
    body: isPlainObject(swaggerBody) ? swaggerBody : content?.schema,
    mediaType: content?.mediaType,
    response: readResponse(document, operation),
  };
}

export function checkDocument(document: unknown): Json {
  if (!isPlainObject(document)) {
    throw new Error(
      "An OpenAPI document must be an object. Fetch and parse its JSON or YAML first.",
    );
  }
  const version = getOwn(document, "openapi") ?? getOwn(document, "swagger");
  if (typeof version !== "string" && typeof version !== "number") {
    throw new Error(
      'This is no OpenAPI document: it has neither an "openapi" nor a "swagger" key.',
    );
  }
  if (!/^[23](\.|$)/.test(String(version))) {
    throw new Error(`Version ${version} can't be read. Swagger 2 and OpenAPI 3 can.`);
  }
  return document;
}

export function readOperations(document: Json): Operation[] {
  return Object.entries(asObject(document.paths)).flatMap(([path, raw]) => {
    const item = resolve(document, raw);
    const present = methods.filter((method) => isPlainObject(item[method]));
    return present.map((method) => readOperation(document, path, item, method));
  });
}

export function queryParameters(operation: Operation): Parameter[] {
  return operation.parameters.filter((parameter) => parameter.place === "query");
}
