import type { Node } from "./node.js";

/** What a cleared control stands for: null where the schema allows it, else no key. */
export function clearedValue(node: Node): null | undefined {
  return node.nullable ? null : undefined;
}
