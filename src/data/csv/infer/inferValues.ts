import { cached } from "../../../base/cache.js";
import { isList, isPlainObject } from "../../../base/objects.js";
import type { FieldConfig, ItemConfig } from "../../../schema/sources/config/format.js";
import { canBeRequired } from "./canBeRequired.js";
import { TextTypes } from "./TextTypes.js";

const deepest = 8;

const isText = (value: unknown): value is string => typeof value === "string";

async function inferPresent(values: readonly unknown[], depth: number): Promise<ItemConfig> {
  if (values.every(isText)) {
    const types = new TextTypes();
    for (const text of values) types.see(text);
    return types.conclude();
  }
  if (values.every((value) => typeof value === "boolean")) return { type: "checkbox" };
  if (values.every(Number.isSafeInteger)) return { type: "integer" };
  if (values.every((value) => typeof value === "number")) return { type: "number" };
  if (values.every((value) => value instanceof Date)) return { type: "datetime", as: "date" };
  if (depth < deepest && values.every(isList)) {
    return { type: "list", of: await inferValue(values.flat(), depth + 1) };
  }
  if (depth < deepest && values.every(isPlainObject)) {
    const fields = await inferFields(values, depth + 1);
    if (fields.length > 0) return { type: "object", fields };
  }
  // No input holds values of mixed types, and this keeps them as they are.
  return { type: "hidden" };
}

async function inferValue(values: readonly unknown[], depth: number): Promise<ItemConfig> {
  const present = values.filter((value) => value !== null && value !== undefined);
  const config = await inferPresent(present, depth);
  return values.includes(null) ? { ...config, nullable: true } : config;
}

/** The fields of some objects, in the order in which they first appear. */
export async function inferFields(rows: readonly object[], depth = 0): Promise<FieldConfig[]> {
  const columns = new Map<string, unknown[]>();
  for (const row of rows) {
    for (const [key, value] of Object.entries(row)) cached(columns, key, () => []).push(value);
  }
  const fields: FieldConfig[] = [];
  for (const [name, values] of columns) {
    if (name === "") continue;
    const config = await inferValue(values, depth);
    const filled = values.filter((value) => (value ?? "") !== "").length;
    fields.push({
      name,
      ...config,
      ...(canBeRequired(config) && filled === rows.length && { required: true }),
    });
  }
  return fields;
}
