import type { Node } from "../../../schema/model/node.js";
import { startValue } from "../../../schema/types/traits.js";
import type { Slot } from "./Slot.js";

// Defaults that hold further defaults could otherwise unfold for ever.
const maxSeedDepth = 8;
const maxSeedRows = 20;

export function isRecursive(slot: Slot, node: Node | undefined): boolean {
  if (node?.kind !== "object") return false;
  for (let above = slot.parent; above; above = above.parent) {
    if (above.node.kind === "object" && above.node.definition === node.definition) return true;
  }
  return false;
}

/** JSON Schema has also turned the Dates inside a parent's default into text. */
export function reviveDate({ declared, seed }: Slot, draft: unknown): Date | undefined {
  const wantsDate = declared.kind === "scalar" && declared.valueType === "date";
  return wantsDate && typeof draft === "string" && draft === seed ? new Date(draft) : undefined;
}

/** The value with which a new slot starts. */
export function seedOf(slot: Slot, timezone: string | undefined): unknown {
  const node = slot.declared;
  if (node.kind === "scalar") return startValue(node, timezone);
  if (slot.depth > maxSeedDepth || isRecursive(slot, node)) return undefined;
  if (node.default !== undefined || node.kind !== "list") return node.default;
  const wantsRows = slot.isRequired && node.prefix.length === 0 && slot.depth < 3;
  if (!wantsRows || node.minItems === 0 || isRecursive(slot, node.item)) return undefined;
  return Array.from({ length: Math.min(node.minItems, maxSeedRows) });
}
