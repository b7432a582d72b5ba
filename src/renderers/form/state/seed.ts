import { fromDay, fromMoment, zoneOf } from "../../../schema/kinds/times.js";
import type { Node, ScalarNode } from "../../../schema/node.js";
import { today } from "../../../values/dates.js";
import { rangeOf } from "./fits.js";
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

function scalarSeed(node: ScalarNode, timezone: string | undefined): unknown {
  const start = node.default;
  if (node.type === "date" && start === "today")
    return fromDay(today(zoneOf(node, timezone)), node);
  if (node.type === "datetime" && start === "now") {
    return fromMoment(new Date(Math.floor(Date.now() / 60_000) * 60_000), node);
  }
  // JSON Schema has turned a Date that was the default into text.
  if (node.valueType === "date" && typeof start === "string") return new Date(start);
  if (node.type !== "range" || start !== undefined) return start;
  // A slider always shows some value, so that value is the one sent.
  const [min, max] = rangeOf(node);
  const step = node.step ?? 1;
  return Number((min + Math.round((max - min) / 3 / step) * step).toPrecision(15));
}

/** JSON Schema has also turned the Dates inside a parent's default into text. */
export function reviveDate({ declared, seed }: Slot, draft: unknown): Date | undefined {
  const wantsDate = declared.kind === "scalar" && declared.valueType === "date";
  return wantsDate && typeof draft === "string" && draft === seed ? new Date(draft) : undefined;
}

/** The value with which a new slot starts. */
export function seedOf(slot: Slot, timezone: string | undefined): unknown {
  const node = slot.declared;
  if (node.kind === "scalar") return scalarSeed(node, timezone);
  if (slot.depth > maxSeedDepth || isRecursive(slot, node)) return undefined;
  if (node.default !== undefined || node.kind !== "list") return node.default;
  const wantsRows = slot.isRequired && node.prefix.length === 0 && slot.depth < 3;
  if (!wantsRows || node.minItems === 0 || isRecursive(slot, node.item)) return undefined;
  return Array.from({ length: Math.min(node.minItems, maxSeedRows) });
}
