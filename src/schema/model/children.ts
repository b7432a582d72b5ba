import { fieldAt } from "./fields.js";
import type { Node } from "./node.js";

/** The branch of a union that suits a value. Any other node is its own. */
export function narrow(node: Node | undefined, value: unknown): Node | undefined {
  return node?.kind === "union" ? narrow(node.branches[node.match(value)]?.node, value) : node;
}

/** The node of a list's item or an object's entry, if the schema speaks of it. */
export function childOf(node: Node | undefined, key: string | number): Node | undefined {
  return node && fieldAt(node, [key])?.node;
}
