import type { Side } from "./column.js";

export interface Room {
  /** The window's width. */
  viewport: number;
  /** The width of the table's scrolling area. */
  scroller: number;
}

const narrowScreen = 600;
const widestShare = 0.75;
/** What pinned columns must leave, so that the others can still be read as they scroll by. */
const leastGap = 120;

/** Each cell's distance from its edge, or undefined for one that scrolls with the rest. */
export function pinOffsets(
  pins: readonly (Side | null | undefined)[],
  widths: readonly number[],
  room: Room,
): (number | undefined)[] {
  const offsets = pins.map((): number | undefined => undefined);
  let free = room.scroller > 0 ? room.scroller - leastGap : Infinity;

  const indexesOn = (side: Side): number[] =>
    [...pins.keys()].filter((index) => pins[index] === side);
  const stacks = [
    { offset: 0, indexes: indexesOn("left") },
    { offset: 0, indexes: room.viewport < narrowScreen ? [] : indexesOn("right").toReversed() },
  ];

  // The two edges take turns, so that when room runs out it is the innermost columns that let go.
  for (const depth of pins.keys()) {
    for (const stack of stacks) {
      const index = stack.indexes[depth];
      if (index === undefined) continue;
      const width = widths[index] ?? 0;
      if (width > room.viewport * widestShare || width > free) continue;
      offsets[index] = stack.offset;
      stack.offset += width;
      free -= width;
    }
  }
  return offsets;
}
