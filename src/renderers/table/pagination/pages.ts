/** A whole number from 1 up, or else the fallback. Page numbers often come from a URL. */
export function toCount(value: number | undefined, fallback: number): number {
  return value !== undefined && value >= 1 && value < Infinity ? Math.floor(value) : fallback;
}

export function countPages(records: number, perPage: number): number {
  return Math.max(Math.ceil(records / perPage), 1);
}

/** The part of the rows to show: a slice of them, or all, when they are one page or are not paged. */
export function pageRange(
  page: number,
  perPage: number,
  length: number,
  { isSliced, isOnePage }: { isSliced: boolean; isOnePage: boolean },
): { start: number; end: number; skipped: number } {
  const before = (page - 1) * perPage;
  if (isSliced) return { start: before, end: before + perPage, skipped: 0 };
  return { start: 0, end: length, skipped: isOnePage ? before : 0 };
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
