import type { Side } from "./column.js";

export interface Room {
  /** The window's width. */
  viewport: number;
  /** The width of the table's scrolling area. */
  scroller: number;
}

const narrowScreen = 600;
const widestShare = 0.75;
/** What pinned columns must leave, so that the others can still be scrolled into sight. */
const leastGap = 64;

/** Each cell's distance from its edge, or undefined for one that scrolls with the rest. */
export function pinOffsets(
  pins: readonly (Side | null | undefined)[],
  widths: readonly number[],
  room: Room,
): (number | undefined)[] {
  const offsets = pins.map((): number | undefined => undefined);
  let free = room.scroller > 0 ? room.scroller - leastGap : Infinity;

  function stack(side: Side, indexes: number[]): void {
    let offset = 0;
    for (const index of indexes) {
      const width = widths[index] ?? 0;
      if (pins[index] !== side || width > room.viewport * widestShare || width > free) continue;
      offsets[index] = offset;
      offset += width;
      free -= width;
    }
  }

  const indexes = [...pins.keys()];
  stack("left", indexes);
  if (room.viewport >= narrowScreen) stack("right", indexes.toReversed());
  return offsets;
}
