import { isList, isPlainObject } from "../../base/objects.js";
import type { Json } from "./document.js";

/** The keys and types that an example shows, for a response that has no schema. */
export function schemaOfExample(example: unknown): Json {
  if (isList(example)) return { type: "array", items: schemaOfExample(example[0]) };
  if (example === null || example === undefined) return {};
  if (!isPlainObject(example)) return { type: typeof example };
  const properties = Object.entries(example).map(([key, value]) => [key, schemaOfExample(value)]);
  if (properties.length === 0) return { type: "object" };
  return { type: "object", properties: Object.fromEntries(properties) };
}
