import type { ScalarNode } from "./node.js";

/** A stored value as the schema will read it: under `z.coerce.date()`, "1990-03-04" is a Date. */
export function coerced(node: ScalarNode, value: unknown): unknown {
  if (!node.coercesToDate || (typeof value !== "string" && typeof value !== "number")) return value;
  const date = new Date(value);
  return Number.isNaN(date.getTime()) ? value : date;
}
