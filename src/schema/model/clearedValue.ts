import type { Node } from "./node.js";

/**
 * What a cleared control stands for: null where the schema allows it, "" for a text that Zod or the
 * like expects to be there, else no key.
 */
export function clearedValue(node: Node): null | "" | undefined {
  if (node.nullable) return null;
  return node.kind === "scalar" && node.emptyText ? "" : undefined;
}

/** Whether "" or [] is valid, so that the field asks nothing of the user though its key is required. */
export function mayStayEmpty(node: Node): boolean {
  return (
    node.kind === "scalar" && (node.emptyText === "accepted" || node.acceptsEmptyList === true)
  );
}
