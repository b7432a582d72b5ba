/** Runs `measure` now, and again when the window or one of the elements changes size. */
export function watchSize(elements: readonly Element[], measure: () => void): () => void {
  measure();
  // Apps' unit tests run in jsdom, which has no ResizeObserver.
  const observer = typeof ResizeObserver === "undefined" ? undefined : new ResizeObserver(measure);
  for (const element of elements) observer?.observe(element);
  addEventListener("resize", measure);
  return () => {
    observer?.disconnect();
    removeEventListener("resize", measure);
  };
}
