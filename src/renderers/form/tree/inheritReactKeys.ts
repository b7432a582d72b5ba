import type { FieldState } from "./FieldState.js";

/**
 * Gives a new tree's fields the ids of the old one's, so that the inputs stay mounted and the focus
 * and the open tab stay where they are. An input with text of its own is mounted anew.
 */
export function inheritReactKeys(field: FieldState, old: FieldState): void {
  const hasOwnText = old.interaction.parseError !== undefined || old.synced.isRaw;
  if (hasOwnText || field.position.declared !== old.position.declared) return;
  field.id = old.id;
  field.interaction.section = old.interaction.section;
  field.interaction.isCollapsed =
    old.interaction.isCollapsed ?? (old.interaction.isEdited ? false : undefined);
  field.interaction.resetCount = old.interaction.resetCount;
  const before = new Map(old.children.map((child) => [child.key, child]));
  for (const child of field.children) {
    const earlier = before.get(child.key);
    if (earlier) inheritReactKeys(child, earlier);
  }
}
