import { isList } from "../../../base/objects.js";
import type { SchemaObject } from "../../sources/json/keywords.js";
import { jsonTypeOf } from "../../validation/json/assertions.js";
import { indexInEnum } from "../../ValueIndex.js";
import type { JsonType } from "../node.js";

export const jsonTypes: readonly JsonType[] = [
  "string",
  "number",
  "boolean",
  "object",
  "array",
  "null",
];

/** The types that every part allows, in the order of the first part that names any. */
export function declaredTypes(parts: readonly SchemaObject[]): JsonType[] | undefined {
  let types: JsonType[] | undefined;
  for (const { type } of parts) {
    if (type === undefined) continue;
    const own: JsonType[] = [];
    for (const name of typeof type === "string" ? [type] : type) {
      const known = name === "integer" ? "number" : jsonTypes.find((one) => one === name);
      if (known && !own.includes(known)) own.push(known);
    }
    types = types?.filter((one) => own.includes(one)) ?? own;
  }
  return types;
}

/** The values that `const` and `enum` leave, or undefined if no part has either. */
export function allowedValues(parts: readonly SchemaObject[]): readonly unknown[] | undefined {
  let values: readonly unknown[] | undefined;
  for (const part of parts) {
    const own = part.const === undefined ? part.enum : [part.const];
    if (own) values = values?.filter((value) => indexInEnum(own, value) >= 0) ?? own;
  }
  return values;
}

const telltales: [JsonType, (keyof SchemaObject)[]][] = [
  ["object", ["properties", "additionalProperties", "patternProperties", "propertyNames"]],
  ["array", ["items", "prefixItems", "minItems", "maxItems", "contains"]],
  ["string", ["pattern", "format", "minLength", "maxLength"]],
  ["number", ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"]],
];

/** The types that a schema is evidently about, whether or not it names them. */
export function evidentTypes(parts: readonly SchemaObject[]): JsonType[] {
  const declared = declaredTypes(parts) ?? allowedValues(parts)?.map(jsonTypeOf);
  if (declared) return [...new Set(declared)];
  return telltales
    .filter(([, keywords]) => parts.some((part) => keywords.some((key) => part[key] !== undefined)))
    .map(([type]) => type);
}

/** Keywords that say little alone, but that only an object can meet. */
export function hintsAtObject(parts: readonly SchemaObject[]): boolean {
  return parts.some(
    (part) => isList(part.required) || part.dependencies || part.dependentSchemas || part.if,
  );
}
