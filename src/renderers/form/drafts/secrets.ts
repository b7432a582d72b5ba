import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { childOf } from "../../../schema/model/children.js";
import type { Node } from "../../../schema/model/node.js";
import { isFile, isSecret } from "../../../schema/types/traits.js";

function nodesIn(node: Node): (Node | undefined)[] {
  if (node.kind === "scalar") return [];
  if (node.kind === "list") return [...node.prefix, node.item];
  if (node.kind === "union") return node.branches.map((branch) => branch.node);
  return [node.entry(""), ...node.possibleKeys().map((key) => childOf(node, key))];
}

/** Whether a value of this node may hold a secret or a file. */
export function isPrivate(root: Node): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    // A schema too large to look through is taken to hold one.
    if (node.writeOnly || nodes.size > 10_000) return true;
    if (node.kind === "scalar" && (isSecret(node) || isFile(node) || node.definition.mayEmbedFile))
      return true;
    for (const inner of nodesIn(node)) if (inner) nodes.add(inner);
  }
  return false;
}

function withoutSecrets(value: unknown, node: Node | undefined): unknown {
  if (node && (node.writeOnly || (node.kind === "scalar" && isPrivate(node)))) return null;
  if (isList(value)) return value.map((item, index) => withoutSecrets(item, childOf(node, index)));
  if (!isPlainObject(value)) return value;
  return Object.keys(value)
    .toSorted()
    .map((key) => [key, withoutSecrets(value[key], childOf(node, key))]);
}

/**
 * What a loaded row is known by, wherever it stands later: its place in a tuple, else a hash of its
 * id, else of its content. No secret goes into it.
 */
export function rowHash(row: unknown, index: number, list: Node | undefined): number {
  if (list?.kind === "list" && index < list.prefix.length) return -1 - index;
  const text = JSON.stringify(getOwn(row, "id") ?? withoutSecrets(row, childOf(list, index))) ?? "";
  // FNV-1a.
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
