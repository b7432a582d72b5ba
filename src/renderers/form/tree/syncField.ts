import { isEqual } from "../../../base/equality.js";
import type { Node } from "../../../schema/model/node.js";
import { fits } from "../../../schema/types/traits.js";
import { decodeValue } from "../payload/keys.js";
import { hiddenPayload } from "../payload/leafPayload.js";
import { applyDefault, replaceDefault } from "./applyDefault.js";
import type { FieldState } from "./FieldState.js";
import { setPayload, type SyncContext } from "./SyncContext.js";
import { syncLeaf } from "./syncLeaf.js";
import { syncList } from "./syncList.js";
import { syncObject } from "./syncObject.js";
import { syncUnion } from "./syncUnion.js";
import { unknownNode } from "./unknownNode.js";

function hasConditions({ position: { declared: node, role } }: FieldState): boolean {
  if (node.kind === "object" && node.refine) return true;
  // A branch has its union's hints too, and those are applied to the union.
  if (role === "branch") return false;
  const { visibleWhen, requiredWhen, readOnlyWhen, computed, dependsOn, defaultFrom } = node.hints;
  return (
    (visibleWhen ?? requiredWhen ?? readOnlyWhen ?? computed ?? dependsOn ?? defaultFrom) !==
    undefined
  );
}

/** The declared node, with the conditions applied that the field's value meets. */
function currentNode({ position: { declared }, conditions }: FieldState, formValue: unknown): Node {
  if (declared.kind !== "object" || !declared.refine) return declared;
  return (conditions.refinedNode ??= declared.refine(decodeValue(formValue) ?? {}));
}

function syncHidden(field: FieldState, formValue: unknown): void {
  const result = hiddenPayload(
    { formValue, loaded: field.origin.loaded },
    field.interaction.wasVisibleOrEdited,
  );
  const isSame = isEqual(result.payload, field.payload);
  setPayload(field, isSame ? { ...result, payload: field.payload } : result);
}

/** An input that comes back is a new one, so text that couldn't be read returns in a plain box. */
function noteShown({ synced, interaction }: FieldState, round: number): void {
  const wasAway = synced.round < round - 1;
  synced.round = round;
  if (!wasAway || interaction.parseError === undefined) return;
  if (interaction.unreadableText) synced.isRaw = true;
  else interaction.parseError = undefined;
}

/** Brings a field and all below it up to date with its value in react-hook-form. */
export function syncField(field: FieldState, given: unknown, context: SyncContext): void {
  if (context.only?.has(field) === false) return;
  const { conditions, synced } = field;
  context.visited++;
  conditions.outermostRead = undefined;
  if (hasConditions(field)) context.conditional.push(field);
  else {
    conditions.isHidden = conditions.isRequired = conditions.isReadOnly = false;
    conditions.computed = undefined;
  }
  if (conditions.isHidden) return syncHidden(field, given);

  if (!context.only) noteShown(field, context.round);

  let formValue = field.origin.oldDefault ? replaceDefault(field, given, context) : given;
  if (field.origin.needsDefault) formValue = applyDefault(field, formValue, context);
  const node = currentNode(field, formValue);
  const { widget, computed } = node.hints;
  const hasWidget = widget !== undefined && context.hasWidget(widget);
  // An app's widget for a scalar gets only values of that type, as the built-in input does.
  const takesAnyValue = computed !== undefined || (hasWidget && node.kind !== "scalar");
  synced.node = node;
  synced.isRaw ||= node === unknownNode || (!takesAnyValue && !fits(node, formValue));
  synced.isLeaf = synced.isRaw || hasWidget || computed !== undefined || node.kind === "scalar";

  if (synced.isLeaf) syncLeaf(field, formValue, context);
  else if (node.kind === "object") syncObject(field, node, formValue, context);
  else if (node.kind === "list") syncList(field, node, formValue, context);
  else if (node.kind === "union") syncUnion(field, node, formValue, context);
}
