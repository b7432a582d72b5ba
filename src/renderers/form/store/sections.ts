import type { FieldState } from "../tree/FieldState.js";
import { openSectionsAround, positionIn, stepsOf } from "../tree/sections.js";
import { errorsWithin } from "./FieldSnapshots.js";
import type { FocusRequest, FormStore } from "./FormStore.js";

/** Moves the focus to a field, in whichever tab or step it is. */
export function focusField(store: FormStore, request: FocusRequest & { field: FieldState }): void {
  openSectionsAround(request.field);
  store.publish({ focus: request });
}

/** Shows the summary, and takes the user to the first of `errors`. */
export function showErrors(store: FormStore, errors = store.state.get().errors): void {
  const first = errors.find(({ field }) => field.depth > 0);
  for (const { field } of errors) {
    for (const one of field.lineage) one.interaction.isCollapsed = false;
  }
  if (first) openSectionsAround(first.field);
  store.publish({ showsSummary: true, focus: {} });
}

/** Shows another tab or step. */
export function openSection(
  store: FormStore,
  field: FieldState,
  section: number,
  focus?: FocusRequest,
): void {
  field.interaction.section = section;
  store.publish(focus && { focus });
}

/** Turns a wizard to a step. Going forward, it stops at the first step that has an error. */
export async function goToStep(
  store: FormStore,
  wizard: FieldState,
  position: number,
): Promise<void> {
  const steps = stepsOf(wizard);
  for (const { fields } of steps.slice(positionIn(steps, wizard.interaction.section), position)) {
    await store.validate(fields);
    const errors = errorsWithin(store.state.get().errors, fields);
    if (errors.length > 0) return showErrors(store, errors);
  }
  const index = steps[position]?.index;
  if (index !== undefined)
    openSection(store, wizard, index, { field: wizard, part: `step-${index}` });
}

export function setCollapsed(store: FormStore, field: FieldState, isCollapsed: boolean): void {
  field.interaction.isCollapsed = isCollapsed;
  store.publish();
}
