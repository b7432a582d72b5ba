/** A line of the table's body, and a column of it, controls included. Both start at 0. */
export interface Place {
  line: number;
  track: number;
}

/** `head` has the focus, and moves. */
export interface CellRange {
  anchor: Place;
  head: Place;
}

export interface Extent {
  lines: number;
  tracks: number;
  /** How many lines are in view at once. */
  pageLines: number;
  isMirrored: boolean;
}

export function cornersOf({ anchor, head }: CellRange): [first: Place, last: Place] {
  const corner = (pick: (a: number, b: number) => number): Place => ({
    line: pick(anchor.line, head.line),
    track: pick(anchor.track, head.track),
  });
  return [corner(Math.min), corner(Math.max)];
}

export function isSingle({ anchor, head }: CellRange): boolean {
  return anchor.line === head.line && anchor.track === head.track;
}

export function clampPlace(
  { line, track }: Place,
  extent: Pick<Extent, "lines" | "tracks">,
): Place {
  return {
    line: Math.max(Math.min(line, extent.lines - 1), 0),
    track: Math.max(Math.min(track, extent.tracks - 1), 0),
  };
}

/** Where a key leads, or undefined for a key that moves nothing. With Control, it goes all the way. */
export function placeAfter(
  key: string,
  withControl: boolean,
  from: Place,
  extent: Extent,
): Place | undefined {
  const step = withControl ? Infinity : 1;
  const right = extent.isMirrored ? -step : step;
  const toEnd = withControl ? Infinity : 0;
  const moves = new Map<string, [lines: number, tracks: number]>([
    ["ArrowUp", [-step, 0]],
    ["ArrowDown", [step, 0]],
    ["ArrowLeft", [0, -right]],
    ["ArrowRight", [0, right]],
    ["Home", [-toEnd, -Infinity]],
    ["End", [toEnd, Infinity]],
    ["PageUp", [-extent.pageLines, 0]],
    ["PageDown", [extent.pageLines, 0]],
  ]);
  const move = moves.get(key);
  return move && clampPlace({ line: from.line + move[0], track: from.track + move[1] }, extent);
}
