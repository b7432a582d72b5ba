import type { UnionNode } from "../../../schema/model/node.js";
import { decodeValue } from "./keys.js";
import { mayImply, setChildren, type Pass } from "./Pass.js";
import { Slot } from "./Slot.js";

/** The branch index of a union with no value and no branch on show. */
export const noBranch = -1;

function firstBranch(slot: Slot, node: UnionNode, draft: unknown): number {
  if (draft !== undefined && !(draft === null && node.nullable))
    return node.match(decodeValue(draft));
  const isScalar = node.branches[0]?.node.kind === "scalar";
  const isWanted = slot.isRequired && !node.nullable;
  return isWanted || isScalar || (slot.depth < 2 && draft !== null) ? 0 : noBranch;
}

export function projectUnion(slot: Slot, node: UnionNode, draft: unknown, pass: Pass): void {
  const isFirst = slot.branch === undefined || slot.branch >= node.branches.length;
  const index = isFirst ? firstBranch(slot, node, draft) : (slot.branch ?? noBranch);
  slot.branch = index;
  const isNull = node.nullable && (draft === null || slot.loaded === null || mayImply(slot, pass));
  const branch = node.branches[index];
  if (!branch) {
    setChildren(slot);
    slot.content = slot.payload = isNull ? null : undefined;
    slot.speaks = isNull && slot.loaded === null;
    return;
  }

  let child = (slot.known ??= new Map<string | number, Slot>()).get(index);
  if (!child) {
    child = new Slot(pass.nextId(), "branch", branch.node, slot);
    child.loaded = isFirst ? slot.loaded : undefined;
    child.seed = isFirst ? slot.seed : undefined;
    child.isFresh = slot.isFresh || !isFirst;
    // A default that the branches inherit from the union belongs to the one that it matches.
    child.wantsSeed = child.isFresh && branch.node.default !== node.default;
    slot.known.set(index, child);
  }
  if (child.declared !== branch.node) child.shape = undefined;
  child.declared = branch.node;
  child.name = slot.name;
  child.isDemanded = slot.isPicked || (slot.isRequired && !node.nullable);
  pass.project(child, draft);

  setChildren(slot, [child]);
  slot.content = child.content;
  slot.payload = child.payload === undefined && isNull ? null : child.payload;
  slot.speaks = child.speaks || (slot.isPicked && child.payload !== undefined);
}
