/** A whole number from 1 up, or else the fallback. Page numbers often come from a URL. */
export function toCount(value: number | undefined, fallback: number): number {
  return value !== undefined && value >= 1 && value < Infinity ? Math.floor(value) : fallback;
}

/** At most seven places: the ends, the current page and its neighbours, and gaps between. */
export function pageTiles(page: number, pages: number): (number | "gapBefore" | "gapAfter")[] {
  const run = (first: number, length: number): number[] =>
    Array.from({ length }, (_, offset) => first + offset);
  if (pages <= 7) return run(1, pages);
  if (page <= 4) return [...run(1, 5), "gapAfter", pages];
  if (page > pages - 4) return [1, "gapBefore", ...run(pages - 4, 5)];
  return [1, "gapBefore", ...run(page - 1, 3), "gapAfter", pages];
}
