import type { Layout } from "../../../schema/sources/config/format.js";
import type { FormStore } from "./FormStore.js";
import type { ShownError } from "./publish.js";
import type { Slot } from "./Slot.js";

export interface Section {
  /** The position in the layout. */
  index: number;
  title: string;
  description?: string;
  fields: Slot[];
}

/** The section in which a field of an object stands. Unlisted fields join the last. */
function sectionOf(field: Slot): number {
  const sections = field.parent?.node.hints.layout?.sections ?? [];
  const index = sections.findIndex(({ fields }) => fields.includes(String(field.key)));
  return index < 0 ? Math.max(0, sections.length - 1) : index;
}

/** The sections on show. One whose fields are all hidden is skipped. */
export function sectionsOf(layout: Layout, fields: readonly Slot[]): Section[] {
  return layout.sections.flatMap((section, index) => {
    const own = fields.filter((field) => field.role !== "entry" && sectionOf(field) === index);
    return own.length > 0 || section.fields.length === 0
      ? [{ ...section, index, fields: own }]
      : [];
  });
}

/** Where the chosen section stands among those on show, or else the one after it. */
export function positionIn(sections: readonly Section[], chosen: number): number {
  const position = sections.findIndex(({ index }) => index >= chosen);
  return position < 0 ? sections.length - 1 : position;
}

/** A wizard's steps. Any other slot has none. */
export function stepsOf({ node, children }: Slot): Section[] {
  const { layout } = node.hints;
  return layout?.type === "wizard" && node.kind === "object" ? sectionsOf(layout, children) : [];
}

export function errorsWithin(errors: readonly ShownError[], fields: readonly Slot[]): ShownError[] {
  const inside = new Set(fields);
  return errors.filter(({ slot }) => slot.lineage.some((one) => inside.has(one)));
}

/** Opens each tab and step on the way to a slot. */
export function openWayTo(slot: Slot): void {
  for (const one of slot.lineage) {
    if (one.parent && one.role !== "branch") one.parent.section = sectionOf(one);
  }
}

/** Shows the summary, and takes the user to the first of `errors`. */
export function refuse(store: FormStore, errors = store.state.errors): void {
  const first = errors.find(({ slot }) => slot.depth > 0);
  if (first) openWayTo(first.slot);
  store.publish({ wasRefused: true, focus: {} });
}

/** Turns a wizard to a step. Going forward, it stops at the first step that has an error. */
export async function stepTo(store: FormStore, wizard: Slot, position: number): Promise<void> {
  const steps = stepsOf(wizard);
  for (const { fields } of steps.slice(positionIn(steps, wizard.section), position)) {
    await store.validation.trigger(fields);
    const errors = errorsWithin(store.state.errors, fields);
    if (errors.length > 0) return refuse(store, errors);
  }
  const index = steps[position]?.index;
  if (index !== undefined) store.turnTo(wizard, index, { slot: wizard, part: `step-${index}` });
}
