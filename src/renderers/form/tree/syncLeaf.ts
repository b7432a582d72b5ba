import { isEqual } from "../../../base/equality.js";
import { computedPayload, leafPayload } from "../payload/leafPayload.js";
import type { FieldPayload } from "../payload/PayloadInput.js";
import type { FieldState } from "./FieldState.js";
import { payloadInput, setChildren, type SyncContext } from "./SyncContext.js";

/** Whether a field is the constant that its union's picker stands for. */
export function isDiscriminator({ parent, key, node }: FieldState): boolean {
  if (node.kind !== "scalar" || !node.constant) return false;
  for (let branch = parent; branch?.role === "branch"; branch = branch.parent) {
    const union = branch.parent?.node;
    if (union?.kind === "union" && union.discriminator === key) return true;
  }
  return false;
}

function isPickedBranch(field: FieldState | undefined): boolean {
  return field?.role === "branch" && field.parent?.interaction.isBranchPicked === true;
}

function payloadOf(field: FieldState, formValue: unknown, context: SyncContext): FieldPayload {
  const { computed } = field.conditions;
  if (computed) return computedPayload(computed.value, field.origin.loaded);
  return leafPayload({
    ...payloadInput(field, formValue, context),
    hasParseError: field.interaction.parseError !== undefined,
    isSetByBranch: isDiscriminator(field) || isPickedBranch(field) || isPickedBranch(field.parent),
  });
}

export function syncLeaf(field: FieldState, formValue: unknown, context: SyncContext): void {
  const { synced } = field;
  const { payload, hasUserValue } = payloadOf(field, formValue, context);
  // An equal object keeps its identity, so that its input does not render again.
  if (typeof payload !== "object" || !isEqual(payload, synced.content)) synced.content = payload;
  synced.payload = synced.content;
  synced.hasUserValue = hasUserValue;
  setChildren(field);
}
