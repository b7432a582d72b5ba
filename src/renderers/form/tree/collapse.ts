import type { FieldState } from "./FieldState.js";

/** Past this many fields, not counting those in rows, a form's groups start collapsed. */
const manyFields = 150;

function countFields({ children }: FieldState): number {
  return children.reduce((sum, child) => sum + (child.role === "row" ? 0 : countFields(child)), 1);
}

export function startsCollapsed(root: FieldState): boolean {
  return root.node.hints.collapsible !== false && countFields(root) > manyFields;
}

/** Undefined for a field that can't collapse. `isLargeForm` is as `startsCollapsed` gave it. */
export function isCollapsed(field: FieldState, isLargeForm: boolean): boolean | undefined {
  const { role, node, interaction } = field;
  if (field.inner.isLeaf || field.depth === 0 || role === "branch" || role === "entry")
    return undefined;
  const { collapsible, collapsed } = node.hints;
  const isAutomatic =
    isLargeForm && role !== "row" && collapsible === undefined && field.children.length > 0;
  if (!(collapsible ?? (collapsed !== undefined || isAutomatic))) return undefined;
  // What the user has just added or edited stays open.
  return interaction.isCollapsed ?? (!interaction.isEdited && (collapsed ?? isAutomatic));
}
