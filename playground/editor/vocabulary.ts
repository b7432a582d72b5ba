import configSchema from "formtable/config.schema.json";
import { isObject, listOf, valueAt, type JsonObject, type Path } from "../sources/values.js";

/** A schema with all that it refers to or may be instead. */
function alternatives(schema: unknown): JsonObject[] {
  if (!isObject(schema)) return [];
  const target = typeof schema.$ref === "string" ? schema.$ref.split("/").slice(1) : undefined;
  const referred = target && valueAt(configSchema, target);
  const others = [referred, ...listOf(schema.allOf), ...listOf(schema.anyOf)];
  return [schema, ...others.flatMap(alternatives)];
}

function schemasAt(path: Path): JsonObject[] {
  let schemas = alternatives(configSchema);
  for (const key of path) {
    const step = typeof key === "number" ? ["items"] : ["properties", key];
    schemas = schemas.flatMap((schema) => alternatives(valueAt(schema, step)));
  }
  return schemas;
}

export interface Word {
  name: string;
  type: string | undefined;
  description: string | undefined;
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

/** The settings that the object at a place in a field config may have. */
export function wordsAt(path: Path): Word[] {
  return schemasAt(path)
    .flatMap(({ properties }) => Object.entries(isObject(properties) ? properties : {}))
    .map(([name, schema]) => ({
      name,
      type: textOf(valueAt(schema, ["type"])),
      description: textOf(valueAt(schema, ["description"])),
    }));
}

/** The values that a setting takes, where they can be listed. */
export function valuesAt(path: Path): unknown[] {
  return schemasAt(path).flatMap((schema) =>
    schema.type === "boolean" ? [true, false] : listOf(schema.enum),
  );
}
