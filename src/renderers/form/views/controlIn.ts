const controls = "input:not([type=hidden], [aria-hidden=true]), select, textarea, [role=combobox]";
export const isOnShow = (element: Element): boolean => !element.closest("[hidden]");

/** The control to which a field's or a group's box hands the focus. */
export function controlIn(box: Element | null | undefined): Element | null | undefined {
  if (!box) return undefined;
  const main = box.matches(".ft-field")
    ? document.getElementById(box.id.replace(/-box$/, ""))
    : null;
  if (main?.matches(controls)) return main;
  const first = (selector: string): Element | undefined =>
    Array.from(box.querySelectorAll(selector)).find(isOnShow);
  return (
    first(controls) ??
    first("[tabindex='0']:not(button), [role=tab][tabindex='0'], .ft-add button") ??
    first("button") ??
    box
  );
}
