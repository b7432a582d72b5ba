import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { asList, asObject, resolve, type Json } from "./document.js";
import { schemaOfExample } from "./schemaOfExample.js";

export interface Parameter {
  name: string;
  place: string;
  required: boolean;
  schema: Json;
  description: string;
  /** What joins a list's items. With none, the parameter is repeated for each. */
  separator: string | undefined;
  /** An object is written as `name[key]=value`. */
  isDeep: boolean;
}

export interface Body {
  schema: Json;
  mediaType: string;
  format: "json" | "form" | "multipart";
  isRequired: boolean;
  /** How a form writes each of its fields, where the document says. */
  fields: Parameter[];
  /** The same fields may be sent as multipart, which a file needs. */
  takesFiles: boolean;
}

/** One operation, the same whether it came from Swagger 2 or OpenAPI 3. */
export interface Operation {
  method: string;
  path: string;
  id: string;
  summary: string;
  description: string;
  parameters: Parameter[];
  body: Body | undefined;
  /** The statuses that it declares. */
  statuses: string[];
  /** The schema of its first successful JSON response. */
  declaredResponse: Json | undefined;
  /** The same, or else what its example or its only, default response shows. */
  response: Json | undefined;
}

const methods = ["get", "post", "put", "patch", "delete"];
const formType = "application/x-www-form-urlencoded";
const multipartType = "multipart/form-data";
const separators = new Map([
  ["pipeDelimited", "|"],
  ["pipes", "|"],
  ["spaceDelimited", " "],
  ["ssv", " "],
  ["tsv", "\t"],
]);

function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}

function jsonTypeIn(content: unknown): string | undefined {
  const types = Object.keys(asObject(content));
  return (
    types.find((type) => type.startsWith("application/json")) ??
    types.find((type) => /json|\*\/\*/.test(type) && !type.includes("json-patch"))
  );
}

function jsonIn(content: unknown): unknown {
  return getOwn(content, jsonTypeIn(content) ?? "");
}

function readParameter(document: Json, raw: Json): Parameter {
  const isSwagger = raw.schema === undefined;
  const separator = separators.get(String(raw.style ?? raw.collectionFormat));
  const repeats = isSwagger ? raw.collectionFormat === "multi" : (raw.explode ?? !separator);
  return {
    name: String(raw.name),
    place: String(raw.in),
    required: raw.required === true,
    schema: isSwagger ? raw : resolve(document, raw.schema),
    description: textOf(raw.description),
    separator: repeats ? undefined : (separator ?? ","),
    isDeep: raw.style === "deepObject",
  };
}

function readBody(document: Json, request: Json): Body | undefined {
  const types = Object.keys(asObject(request.content));
  const multipart = types.find((type) => type.startsWith(multipartType));
  const choices = [
    ["json", jsonTypeIn(request.content)],
    ["form", types.find((type) => type.startsWith(formType))],
    ["multipart", multipart],
  ] as const;
  for (const [format, type = ""] of choices) {
    const { schema, encoding } = asObject(getOwn(request.content, type));
    if (!isPlainObject(schema)) continue;
    return {
      schema,
      format,
      mediaType: type.includes("*") ? "application/json" : type,
      isRequired: request.required === true,
      fields: Object.entries(asObject(encoding)).map(([name, style]) =>
        readParameter(document, { ...asObject(style), name, schema: {} }),
      ),
      takesFiles: multipart !== undefined,
    };
  }
  return undefined;
}

/** Swagger 2 gives a body as one parameter, and a form as one for each field. */
function readSwaggerBody(document: Json, declared: Json[], consumes: unknown[]): Body | undefined {
  const whole = declared.find((raw) => raw.in === "body");
  if (whole) {
    const content = { "application/json": { schema: whole.schema } };
    return readBody(document, { content, required: whole.required });
  }
  const fields = declared.filter((raw) => raw.in === "formData");
  if (fields.length === 0) return undefined;
  const properties = fields.map(({ name, in: _, required: __, ...schema }) => [
    name,
    schema.type === "file" ? { ...schema, type: "string", format: "binary" } : schema,
  ]);
  const required = fields.filter((raw) => raw.required === true).map(({ name }) => name);
  const takesFiles = consumes.includes(multipartType) || fields.some(({ type }) => type === "file");
  const isMultipart = takesFiles && !consumes.includes(formType);
  return {
    schema: { type: "object", properties: Object.fromEntries(properties), required },
    format: isMultipart ? "multipart" : "form",
    mediaType: isMultipart ? multipartType : formType,
    isRequired: required.length > 0,
    fields: fields.map((raw) => readParameter(document, raw)),
    takesFiles,
  };
}

function schemaIn(response: Json): unknown {
  return getOwn(jsonIn(response.content), "schema") ?? response.schema;
}

function exampleIn(document: Json, response: Json): unknown {
  const media = asObject(jsonIn(response.content));
  const [first] = Object.values(asObject(media.examples));
  return (
    media.example ??
    resolve(document, first).value ??
    resolve(document, schemaIn(response)).example ??
    jsonIn(response.examples)
  );
}

function saysSomething(schema: Json): boolean {
  const keys = ["items", "allOf", "oneOf", "anyOf", "additionalProperties", "$ref"];
  return keys.some((key) => key in schema) || Object.keys(asObject(schema.properties)).length > 0;
}

function readResponses(
  document: Json,
  responses: Json,
): Pick<Operation, "statuses" | "declaredResponse" | "response"> {
  const statuses = Object.keys(responses);
  const successes = statuses
    .filter((status) => status.startsWith("2"))
    .map((status) => resolve(document, responses[status]));
  const declaredResponse = successes.map(schemaIn).find(isPlainObject);
  const [first = resolve(document, responses.default)] = successes;
  const schema = declaredResponse ?? schemaIn(first);
  const example = saysSomething(resolve(document, schema)) ? undefined : exampleIn(document, first);
  const shown = isList(example) || isPlainObject(example) ? schemaOfExample(example) : schema;
  return { statuses, declaredResponse, response: isPlainObject(shown) ? shown : undefined };
}

function readOperation(document: Json, path: string, item: Json, method: string): Operation {
  const operation = asObject(item[method]);
  const all = [...asList(item.parameters), ...asList(operation.parameters)].map((raw) =>
    resolve(document, raw),
  );
  // An operation's own parameter replaces its path's.
  const unique = new Map(all.map((raw) => [`${String(raw.in)} ${String(raw.name)}`, raw]));
  const declared = [...unique.values()];
  const consumes = asList(operation.consumes ?? document.consumes);
  return {
    method: method.toUpperCase(),
    path,
    id: textOf(operation.operationId),
    summary: textOf(operation.summary),
    description: textOf(operation.description),
    parameters: declared.map((raw) => readParameter(document, raw)),
    body:
      readSwaggerBody(document, declared, consumes) ??
      readBody(document, resolve(document, operation.requestBody)),
    ...readResponses(document, asObject(operation.responses)),
  };
}

export function readOperations(document: Json): Operation[] {
  return Object.entries(asObject(document.paths)).flatMap(([path, raw]) => {
    const item = resolve(document, raw);
    const present = methods.filter((method) => isPlainObject(item[method]));
    return present.map((method) => readOperation(document, path, item, method));
  });
}

export function parametersIn(operation: Operation, place: string): Parameter[] {
  return operation.parameters.filter((parameter) => parameter.place === place);
}
