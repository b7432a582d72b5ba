import { isEqual } from "../../../base/equality.js";
import type { Node } from "../../../schema/model/node.js";
import { startValue } from "../../../schema/types/traits.js";
import { decodeValue, encodeValue } from "../payload/keys.js";
import type { FieldState } from "./FieldState.js";
import type { SyncContext } from "./SyncContext.js";

// Defaults that hold further defaults could otherwise unfold for ever.
const maxDefaultDepth = 8;
const maxStartingRows = 20;

/** Whether an object of the same definition is already above this field. */
export function isRecursive(field: FieldState, node: Node | undefined): boolean {
  if (node?.kind !== "object") return false;
  for (let above = field.parent; above; above = above.parent) {
    if (above.node.kind === "object" && above.node.definition === node.definition) return true;
  }
  return false;
}

/** JSON Schema has turned the Dates inside a parent's default into text. */
function reviveDate(
  { position: { declared }, origin }: FieldState,
  formValue: unknown,
): Date | undefined {
  const wantsDate = declared.kind === "scalar" && declared.valueType === "date";
  const isDefaultText = typeof formValue === "string" && formValue === origin.appliedDefault;
  return wantsDate && isDefaultText ? new Date(formValue) : undefined;
}

function defaultOf(field: FieldState, timezone: string | undefined): unknown {
  const node = field.position.declared;
  if (node.getDefault && field.depth <= maxDefaultDepth) return node.getDefault();
  if (node.kind === "scalar") return startValue(node, timezone);
  if (field.depth > maxDefaultDepth || isRecursive(field, node)) return undefined;
  if (node.default !== undefined || node.kind !== "list") return node.default;
  const wantsRows = field.isRequired && node.prefix.length === 0 && field.depth < 3;
  if (!wantsRows || node.minItems === 0 || isRecursive(field, node.item)) return undefined;
  return Array.from({ length: Math.min(node.minItems, maxStartingRows) });
}

/** Fills in a new field's default, and gives the value that the field then has. */
export function applyDefault(field: FieldState, formValue: unknown, context: SyncContext): unknown {
  field.origin.needsDefault = false;
  const value =
    formValue === undefined ? defaultOf(field, context.timezone) : reviveDate(field, formValue);
  if (value === undefined) return formValue;
  field.origin.appliedDefault = value;
  context.writes.push([field.name, encodeValue(value)]);
  return encodeValue(value);
}

/** Swaps an untouched default for the one that a condition has put in its place. */
export function replaceDefault(
  field: FieldState,
  formValue: unknown,
  context: SyncContext,
): unknown {
  const { origin } = field;
  const old = origin.oldDefault?.value;
  origin.oldDefault = undefined;
  const isOldDefault = isEqual(origin.appliedDefault, old) && isEqual(decodeValue(formValue), old);
  if (!origin.isNew || field.interaction.isEdited || !isOldDefault) return formValue;
  origin.appliedDefault = undefined;
  field.resetContent();
  context.writes.push([field.name, undefined]);
  return applyDefault(field, undefined, context);
}
