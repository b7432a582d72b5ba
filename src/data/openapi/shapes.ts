import { getOwn, isPlainObject } from "../../base/objects.js";
import { asList, asObject, resolve, type Json } from "./document.js";

const deepestMerge = 20;

/** A schema with its `$ref`s followed, `allOf` merged and a nullable `anyOf` opened, at the top level only. */
export function flatten(document: Json, schema: unknown, depth = 0): Json {
  const { allOf, ...own } = resolve(document, schema);
  if (depth > deepestMerge) return own;
  const choices = asList(own.anyOf).filter((choice) => asObject(choice).type !== "null");
  if (choices.length === 1) {
    const { anyOf: _, ...rest } = own;
    return { ...flatten(document, choices[0], depth + 1), ...rest };
  }
  if (allOf === undefined) return own;
  const parts = [...asList(allOf).map((part) => flatten(document, part, depth + 1)), own];
  const merged: Json = Object.fromEntries(parts.flatMap((part) => Object.entries(part)));
  if (merged.properties === undefined) return merged;
  const properties = new Map<string, unknown>();
  for (const [key, property] of parts.flatMap((part) => Object.entries(propertiesOf(part)))) {
    const earlier = properties.get(key);
    properties.set(key, earlier === undefined ? property : { allOf: [earlier, property] });
  }
  const required = [...new Set(parts.flatMap((part) => asList(part.required)))];
  return { ...merged, properties: Object.fromEntries(properties), required };
}

export function propertiesOf(schema: Json | undefined): Json {
  return asObject(schema?.properties);
}

export function hasType(schema: Json, ...types: string[]): boolean {
  return [schema.type].flat().some((type) => typeof type === "string" && types.includes(type));
}

export function isArraySchema(schema: Json): boolean {
  return hasType(schema, "array") || (schema.type === undefined && schema.items !== undefined);
}

export function isRecordSchema(schema: Json): boolean {
  if (isPlainObject(schema.properties)) return true;
  return schema.type === undefined && asList(schema.oneOf ?? schema.anyOf).length > 0;
}

/** It says nothing, or only that there is an object, or a list of them. */
export function isBlank(schema: Json): boolean {
  if (isArraySchema(schema)) return isBlank(asObject(schema.items));
  const isOpen = (schema.type ?? "object") === "object" && schema.$ref === undefined;
  return (
    isOpen &&
    asList(schema.oneOf ?? schema.anyOf).length === 0 &&
    Object.keys(propertiesOf(schema)).length === 0
  );
}

export function variantsOf(document: Json, schema: Json): Json[] {
  return asList(schema.oneOf ?? schema.anyOf).map((variant) => flatten(document, variant));
}

/** A record's properties, with those of each variant that it may take. */
export function fieldsIn(document: Json, schema: Json | undefined): Json {
  const parts = [...variantsOf(document, schema ?? {}), schema];
  return Object.fromEntries(parts.flatMap((part) => Object.entries(propertiesOf(part))));
}

export function fieldIn(document: Json, schema: Json | undefined, key: string): Json {
  const own = getOwn(propertiesOf(schema), key);
  return flatten(document, own ?? getOwn(fieldsIn(document, schema), key));
}

/** What an array holds, or else the schema itself. */
export function itemOf(document: Json, schema: Json): Json {
  return isArraySchema(schema) ? flatten(document, schema.items) : schema;
}

export function isRequired(schema: Json, key: string): boolean {
  return asList(schema.required).includes(key);
}

export function haveSameKeys(one: Json | undefined, other: Json | undefined): boolean {
  const [keys, otherKeys] = [one, other].map((each) => Object.keys(propertiesOf(each)).join());
  return keys !== "" && keys === otherKeys;
}
