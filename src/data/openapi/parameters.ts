import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import type { Params } from "../providers/http/client.js";
import { isPrimitive } from "../providers/remote/dialect.js";
import { asList, asObject, type Json } from "./document.js";
import { parametersIn, type Operation, type Parameter } from "./operations.js";
import { fieldsIn, flatten, isRequired } from "./shapes.js";

type Value = string | number | boolean;

/** Values that the document asks for and no screen can supply, each by its parameter's name. */
export interface OpenApiParameters {
  /** Such as `{ org: "acme" }` for `/orgs/{org}/teams`, whose teams then need no parent. */
  path?: Readonly<Record<string, Value>>;
  /** Each is sent to every operation that declares it. */
  query?: Readonly<Record<string, Value | readonly Value[]>>;
  /** Each is sent to every operation that declares it. */
  header?: Readonly<Record<string, Value>>;
}

/** A document, with the values that the app gives for its parameters. */
export interface Source {
  document: Json;
  given: OpenApiParameters;
}

/** Why an operation can't be used. */
export interface Refusal {
  reason: string;
  /** The parameters that would mend it, by their place. */
  needs?: { path?: string[]; query?: string[]; header?: string[] };
}

export function lacking(place: keyof OpenApiParameters, names: string[]): Refusal {
  const reason = `It needs ${place} values that the document doesn't give: ${names.join(", ")}. Set them in "parameters.${place}".`;
  return { reason, needs: { [place]: names } };
}

/** The value that the document itself settles on: a default, or the only one allowed. */
export function impliedValue(document: Json, parameter: Pick<Parameter, "schema">): unknown {
  const schema = flatten(document, parameter.schema);
  const choices = asList(schema.enum);
  return schema.default ?? schema.const ?? (choices.length === 1 ? choices[0] : undefined);
}

export function writeParameter({ name, separator }: Parameter, value: unknown): Params {
  const texts = (isList(value) ? value : [value]).map(String);
  return separator === undefined
    ? texts.map((text) => [name, text])
    : [[name, texts.join(separator)]];
}

/** The query parameters as a URL has them: an object stands for one parameter for each of its keys. */
export function queryParameters(document: Json, operation: Operation): Parameter[] {
  return parametersIn(operation, "query").flatMap((parameter) => {
    const schema = flatten(document, parameter.schema);
    const members = Object.entries(fieldsIn(document, schema));
    const isSpread = parameter.isDeep || parameter.separator === undefined;
    if (members.length === 0 || !isSpread) return [{ ...parameter, schema }];
    return members.map(([key, member]) => ({
      ...parameter,
      name: parameter.isDeep ? `${parameter.name}[${key}]` : key,
      required: parameter.required && isRequired(schema, key),
      schema: flatten(document, member),
      separator: undefined,
    }));
  });
}

/** What is sent for these parameters on every call, or which of them have no value. */
export function fixedQuery(
  { document, given }: Source,
  parameters: readonly Parameter[],
): Params | Refusal {
  const fixed: Params[] = [];
  const missing: string[] = [];
  for (const parameter of parameters) {
    const implied = parameter.required ? impliedValue(document, parameter) : undefined;
    const value = getOwn(given.query, parameter.name) ?? implied;
    if (value !== undefined && !isPlainObject(value)) fixed.push(writeParameter(parameter, value));
    else if (parameter.required) missing.push(parameter.name);
  }
  return missing.length > 0 ? lacking("query", missing) : fixed.flat();
}

export function isRefusal(value: object): value is Refusal {
  return "reason" in value;
}

// OpenAPI has the first three ignored. The rest are the client's or the browser's own.
const managedHeaders = /^(accept|content-type|authorization|if-match|content-length|user-agent)$/i;

export function fixedHeaders(
  { document, given }: Source,
  operation: Operation,
): { headers: Record<string, string>; missing: string[] } {
  const schemes = getOwn(document.components, "securitySchemes") ?? document.securityDefinitions;
  const credentials = Object.values(asObject(schemes)).map((scheme) => getOwn(scheme, "name"));
  const values = new Map(
    Object.entries(given.header ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const headers = new Map<string, string>();
  const missing: string[] = [];
  for (const parameter of parametersIn(operation, "header")) {
    const { name } = parameter;
    const isNeeded =
      parameter.required && !managedHeaders.test(name) && !credentials.includes(name);
    const implied = isNeeded ? impliedValue(document, parameter) : undefined;
    const value = values.get(name.toLowerCase()) ?? implied;
    if (isPrimitive(value)) headers.set(name, String(value));
    else if (isNeeded) missing.push(name);
  }
  return { headers: Object.fromEntries(headers), missing };
}
