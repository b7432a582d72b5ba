import { fieldAt, fieldsOf } from "../schema/model/fields.js";
import type { Node } from "../schema/model/node.js";
import { didYouMean, quote } from "../schema/suggest.js";

export type { Node };

/** The keys that lead to a value, with "*" for any item or entry. */
export type DataPath = readonly string[];

/** A place in the data, with what the schema says of it. */
export interface Target {
  path: DataPath;
  node: Node;
}

export function pointerOf(path: DataPath): string {
  return path.map((key) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** The keys that the schema declares, in whichever branch or under whichever condition. */
export function declaredKeys(node: Node): string[] {
  if (node.kind === "list") return node.prefix.map((_, index) => String(index));
  const shapes = node.kind === "union" ? node.branches.map((branch) => branch.node) : [node];
  const possible = shapes.flatMap((shape) => (shape.kind === "object" ? shape.possibleKeys() : []));
  return [...new Set([...fieldsOf(node).map(({ key }) => key), ...possible])];
}

export function descend(from: Target, keys: DataPath): Target | undefined {
  const node = keys.length === 0 ? from.node : fieldAt(from.node, keys)?.node;
  return node && { path: [...from.path, ...keys], node };
}

/** The property under a key, or else the reason that it can't be given hints. */
export function findProperty(holder: Target, key: string): Target | string {
  if (key === "*" || (key === "" && holder.path.length === 0)) {
    return `A pointer can't name the key ${quote(key)}. Put its hints under "x-ui" in the schema.`;
  }
  const { node } = holder;
  const property = node.kind === "list" ? undefined : descend(holder, [key]);
  const advice = property ? "" : didYouMean(key, declaredKeys(node)) || " Remove it, or add one.";
  return property ?? `The schema has no property ${quote(key)} here.${advice}`;
}
