import type { Layout } from "../../../schema/sources/config/format.js";
import type { FieldState } from "./FieldState.js";

export interface Section {
  /** The position in the layout. */
  index: number;
  title: string;
  description?: string;
  fields: FieldState[];
}

/** The section in which a field of an object stands. Unlisted fields join the last. */
function sectionOf(field: FieldState): number {
  const sections = field.parent?.node.hints.layout?.sections ?? [];
  const index = sections.findIndex(({ fields }) => fields.includes(String(field.key)));
  return index < 0 ? Math.max(0, sections.length - 1) : index;
}

/** The sections on screen. One whose fields are all hidden is skipped. */
export function sectionsOf(layout: Layout, fields: readonly FieldState[]): Section[] {
  return layout.sections.flatMap((section, index) => {
    const own = fields.filter((field) => field.role !== "entry" && sectionOf(field) === index);
    return own.length > 0 || section.fields.length === 0
      ? [{ ...section, index, fields: own }]
      : [];
  });
}

/** Where the chosen section stands among those on screen, or else the one after it. */
export function positionIn(sections: readonly Section[], chosen: number): number {
  const position = sections.findIndex(({ index }) => index >= chosen);
  return position < 0 ? sections.length - 1 : position;
}

/** A wizard's steps. Any other field has none. */
export function stepsOf({ node, children }: FieldState): Section[] {
  const { layout } = node.hints;
  return layout?.type === "wizard" && node.kind === "object" ? sectionsOf(layout, children) : [];
}

/** Opens each tab, step and collapsed group on the way to a field. */
export function openSectionsAround(field: FieldState): void {
  for (const one of field.lineage) {
    one.interaction.isCollapsed = false;
    if (one.parent && one.role !== "branch") one.parent.interaction.section = sectionOf(one);
  }
}
