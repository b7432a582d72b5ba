import { getOwn, isPlainObject } from "../../../base/objects.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import { fieldsOf } from "../../../schema/model/fields.js";
import type { Node } from "../../../schema/model/node.js";
import { findOption } from "../../../schema/types/choices.js";
import { fits } from "../../../schema/types/traits.js";
import { encodeKey, encodeValue } from "../payload/keys.js";
import type { FieldState } from "./FieldState.js";
import type { FieldTree } from "./FieldTree.js";
import { noBranch } from "./syncUnion.js";

function canTake(node: Node, value: unknown): boolean {
  if (node.kind !== "scalar") return fits(node, value);
  if (node.constant) return false;
  const isOffered =
    !node.options || node.multiple || value === undefined || findOption(node, value);
  return fits(node, value) && Boolean(isOffered);
}

/** What the new branch held when it was left, with the fields that both share as they are now. */
function carryOver(
  from: FieldState | undefined,
  current: unknown,
  to: Node,
  stashed: unknown,
): unknown {
  const fields = fieldsOf(to);
  if (!from || !isPlainObject(current) || fields.length === 0) return stashed;
  const next = isPlainObject(stashed) ? { ...stashed } : {};
  const { known, unknownKeys } = from.inner.synced;
  for (const formKey of unknownKeys.map(encodeKey)) next[formKey] = current[formKey];
  for (const { key, node } of fields) {
    const formKey = encodeKey(key);
    const before = known?.get(formKey);
    const value = getOwn(current, formKey);
    const isFromUser =
      before && (before.synced.hasUserValue || before.origin.appliedDefault === undefined);
    if (isFromUser && canTake(node, value)) next[formKey] = value;
  }
  return next;
}

export function pickBranch(tree: FieldTree, union: FieldState, index: number): void {
  const { node, interaction } = union;
  if (node.kind !== "union") return;
  const [from] = union.children;
  const current = tree.read(union.name);
  if (from) from.interaction.stashedValue = current;
  const to = node.branches[index]?.node;
  const stashed = union.synced.known?.get(index)?.interaction.stashedValue ?? undefined;
  interaction.branch = index;
  interaction.isBranchPicked = index !== noBranch;
  const next = to ? carryOver(from, current, to, stashed) : clearedValue(node);
  const tag = to && fieldsOf(to).find(({ key }) => key === node.discriminator);
  // What was loaded may have had a tag that no branch knows.
  if (isPlainObject(next) && tag?.node.kind === "scalar" && tag.node.constant) {
    next[encodeKey(tag.key)] = encodeValue(tag.node.constant.value);
  }
  tree.write(union.name, next, true);
}
