import type { Hints } from "../../sources/config/format.js";
import type { Schema, SchemaObject } from "../../sources/json/keywords.js";
import type { NamedType } from "../../types/registry.js";
import type { JsonType, Node } from "../node.js";
import type { Overlay } from "./overlay.js";

/** All that applies to one value, from which its node is built. */
export interface Recipe {
  schemas: readonly Schema[];
  overlays: readonly Overlay[];
  /** The unions and conditions that have been settled on the way here. */
  settled?: ReadonlySet<unknown>;
  /** One type out of the several that the schemas allow. */
  only?: JsonType;
  /** Set by a union that has taken `null` upon itself, or left it to its one other branch. */
  nullable?: boolean;
  /** The branches that were not taken. */
  others?: readonly Schema[];
}

/** A recipe with its references and `allOf` members laid out side by side, outermost first. */
export interface Mix {
  recipe: Recipe;
  parts: readonly SchemaObject[];
  /** Undefined when no part names a type. "integer" counts as "number". */
  types: readonly JsonType[] | undefined;
  /** The field type that the hints name. */
  named: NamedType | undefined;
  base: Pick<
    Node,
    | "title"
    | "description"
    | "nullable"
    | "readOnly"
    | "writeOnly"
    | "default"
    | "getDefault"
    | "isTransformed"
  > & {
    hints: Hints;
  };
}

export function settle(recipe: Recipe, keys: readonly unknown[], added: readonly Schema[]): Recipe {
  return {
    ...recipe,
    schemas: [...recipe.schemas, ...added],
    settled: new Set([...(recipe.settled ?? []), ...keys]),
  };
}

/** The outermost part's value for a keyword. */
export function first<Key extends keyof SchemaObject>(
  parts: readonly SchemaObject[],
  keyword: Key,
): SchemaObject[Key] {
  return parts.find((part) => part[keyword] !== undefined)?.[keyword];
}

/** The strictest of the parts' limits. */
export function tightest(
  parts: readonly SchemaObject[],
  keyword: keyof SchemaObject & `${"min" | "max"}${string}`,
): number | undefined {
  const stricter = keyword.startsWith("min") ? Math.max : Math.min;
  let limit: number | undefined;
  for (const part of parts) {
    const own = part[keyword];
    if (own !== undefined) limit = stricter(limit ?? own, own);
  }
  return limit;
}

export function lazy<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
