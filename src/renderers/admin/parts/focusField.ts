import { controlIn } from "../../form/views/controlIn.js";

/** Focuses a form's first field with an error, or else its first field. */
export function focusField(holder: HTMLElement | null): void {
  const control = controlIn(holder?.querySelector(".ft-field[data-invalid]") ?? holder);
  const target = control?.closest("[role=radiogroup]")?.querySelector(":checked") ?? control;
  if (target instanceof HTMLElement) target.focus();
}
