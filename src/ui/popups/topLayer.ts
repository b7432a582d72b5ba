/**
 * Lifts an element above everything, out of any ancestor that clips or is transformed. Unlike a
 * portal, it stays in place in the tree: it keeps its theme and direction, and works in a modal.
 */
export function raiseToTopLayer(element: HTMLElement | null): void {
  if (!element?.isConnected || !("showPopover" in element) || element.popover) return;
  element.popover = "manual";
  element.showPopover();
}
