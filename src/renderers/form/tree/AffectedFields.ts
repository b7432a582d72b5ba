import type { FieldState } from "./FieldState.js";

/** The fields that an edit can have changed, with all those above them. */
export class AffectedFields {
  private readonly children = new Map<FieldState, FieldState[]>();

  add(field: FieldState): void {
    if (this.has(field)) return;
    this.children.set(field, []);
    if (!field.parent) return;
    this.add(field.parent);
    this.children.get(field.parent)?.push(field);
  }

  has(field: FieldState): boolean {
    return this.children.has(field);
  }

  /** Found without going over their siblings, of which there may be thousands. */
  childrenOf(parent: FieldState): readonly FieldState[] {
    return this.children.get(parent) ?? [];
  }
}
