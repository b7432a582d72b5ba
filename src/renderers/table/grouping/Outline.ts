import type { Group } from "./Group.js";

/** A group whose heading is on show. */
export interface Heading<Row> {
  group: Group<Row>;
  parent: Heading<Row> | undefined;
  isOpen: boolean;
  /** Its place among all headings and rows on show. */
  line: number;
  /** The position of the group, or of the first thing in it. */
  position: number;
}

export type OutlineLine<Row> =
  | { kind: "heading"; heading: Heading<Row> }
  | { kind: "row"; heading: Heading<Row>; offset: number; position: number; row: Row | undefined };

/**
 * The headings and rows that the open groups put on show, with no object for each row. Scrolling
 * gives each line a position. Pages count only rows and closed groups, and repeat open headings.
 */
export class Outline<Row> {
  /** How many positions there are. */
  readonly length: number;
  readonly lineCount: number;
  readonly #headings: Heading<Row>[] = [];
  readonly #isPaged: boolean;

  constructor(root: Group<Row>, isOpenGroup: (group: Group<Row>) => boolean, isPaged: boolean) {
    let line = 0;
    let position = 0;
    const add = (group: Group<Row>, parent: Heading<Row> | undefined): void => {
      const isOpen = isOpenGroup(group);
      const heading = { group, parent, isOpen, line, position };
      this.#headings.push(heading);
      const rowCount = isOpen && group.isInnermost ? group.length : 0;
      line += 1 + rowCount;
      position += rowCount + (isPaged && isOpen ? 0 : 1);
      if (isOpen) for (const child of group.children) add(child, heading);
    };
    for (const group of root.children) add(group, undefined);
    this.#isPaged = isPaged;
    this.length = position;
    this.lineCount = line;
  }

  slice(start: number, end: number): OutlineLine<Row>[] {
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
      heading.group.ownRows(from, end - firstRow).forEach((row, step) => {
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
