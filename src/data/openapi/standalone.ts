import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { asList, asObject, lookUp, resolve, type Json } from "./document.js";
import { propertiesOf } from "./shapes.js";

/** A request leaves out read-only properties, and a response write-only ones. */
export type Direction = "read" | "write";

const holdsSchemas = new Set([
  "items",
  "prefixItems",
  "additionalItems",
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
  "contains",
  "allOf",
  "anyOf",
  "oneOf",
  "not",
  "if",
  "then",
  "else",
]);
const holdsSchemasByName = new Set(["properties", "patternProperties", "dependentSchemas"]);
const dropped = new Set([
  "xml",
  "externalDocs",
  "example",
  "$schema",
  "$id",
  "$defs",
  "definitions",
]);

function mapValues(object: Json, map: (value: unknown) => unknown): Json {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
}

/** A copy of a schema that needs no document: what it refers to is gathered under `$defs`. */
export function standalone(document: Json, root: Json, direction: Direction): Json {
  const names = new Map<string, string>();
  const definitions = new Map<string, unknown>();

  function localRef(ref: string): string | undefined {
    const known = names.get(ref);
    if (known !== undefined) return `#/$defs/${known}`;
    const target = lookUp(document, ref);
    if (target === undefined) return undefined;
    const word = ref.slice(ref.lastIndexOf("/") + 1).replaceAll(/[^\w.-]/g, "_");
    const name = definitions.has(word) ? `${word}_${definitions.size}` : word;
    names.set(ref, name);
    // The name is taken first, since the definition may refer to itself.
    definitions.set(name, {});
    definitions.set(name, copy(target));
    return `#/$defs/${name}`;
  }

  function withoutUnsent(schema: Json): Json {
    if (!isPlainObject(schema.properties)) return schema;
    const flag = direction === "write" ? "readOnly" : "writeOnly";
    const isSent = (key: unknown): boolean =>
      resolve(document, getOwn(schema.properties, String(key)))[flag] !== true;
    const properties = Object.entries(propertiesOf(schema)).filter(([key]) => isSent(key));
    const required = isList(schema.required) ? { required: schema.required.filter(isSent) } : {};
    return { ...schema, properties: Object.fromEntries(properties), ...required };
  }

  function copyDiscriminator(value: unknown): Json {
    if (typeof value === "string") return { propertyName: value };
    const { mapping, ...rest } = asObject(value);
    if (!isPlainObject(mapping)) return rest;
    const local = mapValues(mapping, (target) => {
      const ref = String(target);
      return localRef(ref.startsWith("#") ? ref : `#/components/schemas/${ref}`) ?? ref;
    });
    return { ...rest, mapping: local };
  }

  function copyKeyword(keyword: string, value: unknown): [string, unknown][] {
    if (dropped.has(keyword)) return [];
    if (keyword === "x-nullable") return [["nullable", value]];
    if (keyword === "discriminator") return [[keyword, copyDiscriminator(value)]];
    if (holdsSchemas.has(keyword)) return [[keyword, copy(value)]];
    if (holdsSchemasByName.has(keyword)) return [[keyword, mapValues(asObject(value), copy)]];
    if (keyword !== "$ref") return [[keyword, value]];
    // A reference to another file stays as it is, for the resource's `refs` to answer.
    return [[keyword, localRef(String(value)) ?? value]];
  }

  function copy(schema: unknown): unknown {
    if (isList(schema)) return asList(schema).map(copy);
    if (!isPlainObject(schema)) return schema;
    const keywords = Object.entries(withoutUnsent(schema));
    return Object.fromEntries(keywords.flatMap(([keyword, value]) => copyKeyword(keyword, value)));
  }

  const copied = { type: "object", ...asObject(copy(root)) };
  return definitions.size === 0 ? copied : { ...copied, $defs: Object.fromEntries(definitions) };
}
