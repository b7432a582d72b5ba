import { isPause, type Work } from "../../../data/engine/work.js";
import type { Group } from "./Group.js";

/** A group whose heading is on screen. */
export interface Heading<Row> {
  group: Group<Row>;
  parent: Heading<Row> | undefined;
  isOpen: boolean;
  /** Its place among all headings and rows on screen. */
  line: number;
  /** The position of the group, or of the first thing in it. */
  position: number;
}

export type OutlineLine<Row> =
  | { kind: "heading"; heading: Heading<Row> }
  | { kind: "row"; heading: Heading<Row>; offset: number; position: number; row: Row | undefined };

/**
 * The headings and rows that the open groups put on screen, with no object for each row. Scrolling
 * gives each line a position. Pages count only rows and closed groups, and repeat open headings.
 */
export class Outline<Row> {
  /** How many positions there are. */
  length = 0;
  lineCount = 0;
  readonly #headings: Heading<Row>[] = [];
  readonly #isOpen: (group: Group<Row>) => boolean;
  readonly #isPaged: boolean;

  static *of<Row>(
    root: Group<Row>,
    isOpen: (group: Group<Row>) => boolean,
    isPaged: boolean,
  ): Work<Outline<Row>> {
    const outline = new Outline(isOpen, isPaged);
    yield* outline.#addChildren(root, undefined);
    return outline;
  }

  private constructor(isOpen: (group: Group<Row>) => boolean, isPaged: boolean) {
    this.#isOpen = isOpen;
    this.#isPaged = isPaged;
  }

  *#addChildren(outer: Group<Row>, parent: Heading<Row> | undefined): Work<void> {
    for (const group of yield* outer.children()) {
      const isOpen = this.#isOpen(group);
      const heading = { group, parent, isOpen, line: this.lineCount, position: this.length };
      if (isPause(this.#headings.push(heading))) yield;
      const rowCount = isOpen && group.isInnermost ? group.length : 0;
      this.lineCount += 1 + rowCount;
      this.length += rowCount + (this.#isPaged && isOpen ? 0 : 1);
      if (isOpen && !group.isInnermost) yield* this.#addChildren(group, heading);
    }
  }

  /** The lines between two positions, with their groups' totals worked out. */
  *read(start: number, end: number): Work<OutlineLine<Row>[]> {
    const lines = yield* this.#linesBetween(start, end);
    for (const { kind, heading } of lines) if (kind === "heading") yield* heading.group.totals;
    return lines;
  }

  *#linesBetween(start: number, end: number): Work<OutlineLine<Row>[]> {
    const lines: OutlineLine<Row>[] = [];
    if (start >= Math.min(end, this.length)) return lines;
    const first = this.#lastHeadingUpTo(start);
    let above = this.#isPaged ? this.#headings[first]?.parent : undefined;
    for (; above; above = above.parent) lines.unshift({ kind: "heading", heading: above });

    for (let index = first; ; index++) {
      const heading = this.#headings[index];
      if (!heading || heading.position >= end) return lines;
      if (this.#isPaged || heading.position >= start) lines.push({ kind: "heading", heading });
      if (!heading.isOpen || !heading.group.isInnermost) continue;
      const firstRow = heading.position + (this.#isPaged ? 0 : 1);
      const from = Math.max(start - firstRow, 0);
      const rows = yield* heading.group.ownRows(from, end - firstRow);
      rows.forEach((row, step) => {
        const offset = from + step;
        lines.push({ kind: "row", heading, offset, position: firstRow + offset, row });
      });
    }
  }

  #lastHeadingUpTo(position: number): number {
    let low = 0;
    let high = this.#headings.length;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if ((this.#headings[middle]?.position ?? Infinity) <= position) low = middle;
      else high = middle;
    }
    return low;
  }
}
