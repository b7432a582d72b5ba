export interface Geometry {
  count: number;
  rowHeight: number;
  /** By position, how much taller than the rest a row is, as one with open details. */
  extras: ReadonlyMap<number, number>;
  viewport: number;
}

export interface VirtualWindow {
  start: number;
  end: number;
  /** The heights that stand in for the rows that are not drawn. */
  before: number;
  after: number;
}

/** Past about 8.9 million pixels, Firefox loses a sticky header. A million rows are 40 million. */
const tallestTrack = 8_000_000;
/** Near both ends of the track, a scrolled pixel is always one pixel of rows. */
const exactEnds = 5000;
const overscan = 8;

function topOf(position: number, { rowHeight, extras }: Geometry): number {
  let top = position * rowHeight;
  for (const [at, extra] of extras) if (at < position) top += extra;
  return top;
}

function positionAt(y: number, geometry: Geometry): number {
  let low = 0;
  let high = geometry.count;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (topOf(middle, geometry) <= y) low = middle;
    else high = middle;
  }
  return low;
}

/** The rows to draw. When they are too tall for a browser, the scroll bar covers them in proportion. */
export function virtualWindow(scrollTop: number, geometry: Geometry): VirtualWindow {
  const { count, viewport } = geometry;
  const full = topOf(count, geometry);
  const track = Math.min(full, tallestTrack);
  const progress = (scrollTop - exactEnds) / (tallestTrack - viewport - 2 * exactEnds);
  const skipped = Math.round((full - track) * Math.min(Math.max(progress, 0), 1));

  const y = Math.min(scrollTop + skipped, Math.max(full - viewport, 0));
  const start = Math.max(positionAt(y, geometry) - overscan, 0);
  const end = Math.min(positionAt(y + viewport, geometry) + 1 + overscan, count);
  return {
    start,
    end,
    before: topOf(start, geometry) - skipped,
    after: track + skipped - topOf(end, geometry),
  };
}
