const controls =
  ':is(input:not([type="hidden"]), select, textarea, [role="combobox"], [role="radio"], [role="checkbox"], [role="switch"]):not(:disabled, [tabindex="-1"], [aria-hidden="true"])';

/** Focuses a form's first field with an error, or else its first field, or else its submit button. */
export function focusField(holder: HTMLElement | null): void {
  const fields = Array.from(holder?.querySelectorAll<HTMLElement>(controls) ?? []);
  const field =
    fields.find((each) => each.matches('[aria-invalid="true"]')) ??
    fields[0] ??
    holder?.querySelector<HTMLElement>('[type="submit"]');
  const chosen = field?.closest('[role="radiogroup"]')?.querySelector<HTMLElement>(":checked");
  (chosen ?? field)?.focus();
}
