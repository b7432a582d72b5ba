import { cached } from "../../../base/cache.js";
import { fieldAt } from "../../../schema/model/fields.js";
import type { Node, UnionNode } from "../../../schema/model/node.js";
import { isFlag } from "../../../schema/types/traits.js";
import { unionPayload } from "../payload/containerPayload.js";
import { decodeValue } from "../payload/keys.js";
import { FieldState } from "./FieldState.js";
import { payloadInput, setChildren, setPayload, type SyncContext } from "./SyncContext.js";

/** The branch index of a union with no value and no branch on screen. */
export const noBranch = -1;

function firstBranch(field: FieldState, node: UnionNode, formValue: unknown): number {
  const hasValue = formValue !== undefined && !(formValue === null && node.nullable);
  if (hasValue) return node.match(decodeValue(formValue));
  const first = node.branches[0]?.node;
  // An empty input says nothing, while a tag or a constant on screen would be the user's answer.
  if (first?.kind === "scalar") return first.constant || isFlag(first) ? noBranch : 0;
  if (!field.isRequired || node.nullable) return noBranch;
  const { discriminator } = node;
  if (discriminator === undefined) return 0;
  // The branch whose tag has a default, if any has.
  return node.branches.findIndex(
    (branch) => fieldAt(branch.node, [discriminator])?.node.default !== undefined,
  );
}

function createBranch(
  union: FieldState,
  node: Node,
  isFirst: boolean,
  context: SyncContext,
): FieldState {
  const branch = new FieldState(context.nextId(), "branch", node, union);
  const { origin } = branch;
  origin.loaded = isFirst ? union.origin.loaded : undefined;
  origin.appliedDefault = isFirst ? union.origin.appliedDefault : undefined;
  origin.isNew = union.origin.isNew || !isFirst;
  // A default that the branches inherit from the union belongs to the one that it matches.
  origin.needsDefault = origin.isNew && node.default !== union.node.default;
  return branch;
}

export function syncUnion(
  field: FieldState,
  node: UnionNode,
  formValue: unknown,
  context: SyncContext,
): void {
  const { interaction, synced } = field;
  const isFirst = interaction.branch === undefined || interaction.branch >= node.branches.length;
  const index = isFirst ? firstBranch(field, node, formValue) : (interaction.branch ?? noBranch);
  interaction.branch = index;

  const known = (synced.known ??= new Map<string | number, FieldState>());
  const declared = node.branches[index]?.node;
  const branch =
    declared && cached(known, index, () => createBranch(field, declared, isFirst, context));
  if (branch) {
    if (branch.position.declared !== declared) branch.conditions.refinedNode = undefined;
    branch.position.declared = declared;
    branch.position.name = field.name;
    branch.position.isRequired = interaction.isBranchPicked || (field.isRequired && !node.nullable);
    context.syncChild(branch, formValue);
  }
  setChildren(field, branch && [branch]);
  const input = payloadInput(field, formValue, context);
  setPayload(field, unionPayload(input, branch?.synced, interaction.isBranchPicked));
  synced.content = branch ? branch.synced.content : synced.payload;
}
