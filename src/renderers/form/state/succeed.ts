import type { Slot } from "./Slot.js";

/**
 * Lets a new value's slots take the places of the last one's, so that the inputs stay mounted and
 * the focus and the open tab stay where they are. An input with text of its own starts afresh.
 */
export function succeed(slot: Slot, old: Slot): void {
  const hasOwnText = old.problem !== undefined || old.isRaw;
  if (hasOwnText || slot.declared !== old.declared) return;
  slot.id = old.id;
  slot.section = old.section;
  const before = new Map(old.children.map((child) => [child.key, child]));
  for (const child of slot.children) {
    const earlier = before.get(child.key);
    if (earlier) succeed(child, earlier);
  }
}
