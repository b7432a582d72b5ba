import { isList, isPlainObject } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import type { Hints } from "../config/format.js";

export type Schema = SchemaObject | boolean;

type Schemas = Readonly<Record<string, Schema>>;

/** The keywords of drafts 4 to 2020-12 and OpenAPI, in the shapes that `lint` makes sure of. */
export interface SchemaObject {
  $schema?: string;
  $id?: unknown;
  id?: unknown;
  $anchor?: unknown;
  $dynamicAnchor?: unknown;
  $recursiveAnchor?: unknown;
  $ref?: string;
  $dynamicRef?: string;
  $recursiveRef?: string;
  title?: unknown;
  description?: unknown;
  default?: unknown;
  readOnly?: unknown;
  writeOnly?: unknown;
  nullable?: unknown;
  discriminator?: unknown;
  "x-ui"?: Hints;
  type?: string | readonly string[];
  enum?: readonly unknown[];
  enumNames?: unknown;
  const?: unknown;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number | boolean;
  exclusiveMaximum?: number | boolean;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  contentMediaType?: unknown;
  items?: Schema | Schema[];
  prefixItems?: Schema[];
  additionalItems?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  properties?: Schemas;
  patternProperties?: Schemas;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  /** Draft 3 wrote a boolean on the property itself. */
  required?: string[] | boolean;
  minProperties?: number;
  maxProperties?: number;
  dependencies?: Readonly<Record<string, Schema | string[]>>;
  dependentRequired?: Readonly<Record<string, string[]>>;
  dependentSchemas?: Schemas;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
}

export const refKeywords = ["$ref", "$dynamicRef", "$recursiveRef"] as const;

export const schemaKeywords = new Set([
  "items",
  "additionalItems",
  "unevaluatedItems",
  "contains",
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
  "not",
  "if",
  "then",
  "else",
]);
export const listKeywords = new Set(["allOf", "anyOf", "oneOf", "prefixItems", "items"]);
export const definitionKeywords = new Set(["$defs", "definitions"]);
export const mapKeywords = new Set([
  "properties",
  "patternProperties",
  "dependencies",
  "dependentSchemas",
  ...definitionKeywords,
]);

/** Any plain object may be read as a schema; `lint` refuses one whose keywords are misshapen. */
export function isSchemaObject(value: unknown): value is SchemaObject {
  return isPlainObject(value);
}

export function isSchema(value: unknown): value is Schema {
  return typeof value === "boolean" || isSchemaObject(value);
}

/** Calls `visit` with whatever stands where a schema's keywords expect a schema. */
export function forEachSubschema(
  schema: SchemaObject,
  visit: (child: unknown, steps: Path) => void,
): void {
  for (const keyword in schema) {
    const value: unknown = Reflect.get(schema, keyword);
    if (isList(value) && listKeywords.has(keyword)) {
      value.forEach((child, index) => visit(child, [keyword, index]));
    } else if (schemaKeywords.has(keyword)) {
      if (value !== undefined) visit(value, [keyword]);
    } else if (mapKeywords.has(keyword) && isPlainObject(value)) {
      for (const [key, child] of Object.entries(value)) {
        if (keyword !== "dependencies" || !isList(child)) visit(child, [keyword, key]);
      }
    }
  }
}

export function requiredKeys(schema: SchemaObject): readonly string[] {
  return Array.isArray(schema.required) ? schema.required : [];
}

/** A list's fixed places and the schema of the rest, in either draft's spelling. */
export function itemSchemas(schema: SchemaObject): { prefix: Schema[]; rest?: Schema } {
  if (Array.isArray(schema.items)) return { prefix: schema.items, rest: schema.additionalItems };
  return { prefix: schema.prefixItems ?? [], rest: schema.items };
}

/** What each key demands once it is present: other keys, or a schema. */
export function dependenciesOf(schema: SchemaObject): [string, Schema | string[]][] {
  if (!(schema.dependencies ?? schema.dependentRequired ?? schema.dependentSchemas)) return [];
  const { dependencies = {}, dependentRequired = {}, dependentSchemas = {} } = schema;
  return [
    ...Object.entries(dependencies),
    ...Object.entries(dependentRequired),
    ...Object.entries(dependentSchemas),
  ];
}
