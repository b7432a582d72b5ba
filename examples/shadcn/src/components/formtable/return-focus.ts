/**
 * For Radix's `onCloseAutoFocus`. Radix gives the focus to a trigger of its own, and formtable's
 * popups have none. The focus stays where it is if the user or the closing action has moved it.
 */
export function returnFocus(event: Event, opener: Element | null): void {
  event.preventDefault();
  if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
}
