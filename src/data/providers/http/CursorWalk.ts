import { hasFailedWith } from "../errors.js";
import type { DataRecord } from "../provider.js";
import { tooManyRows, type Chunk } from "../remote/paging.js";

export interface Step {
  rows: DataRecord[];
  total: number | undefined;
  /** Undefined after the last rows. */
  next: string | undefined;
}

export interface Walk {
  /** Reads up to `size` rows after a cursor, where `before` rows have been passed. */
  step: (cursor: string | undefined, size: number, before: number) => Promise<Step>;
  /** The cursors that earlier walks of this list met, by the number of rows before each. */
  cursors: Map<number, string>;
  /** The most rows to read only to get past them. */
  limit: number;
}

/** Gives numbered pages of a list that can only be read onwards, from the nearest known cursor. */
export class CursorWalk {
  private readonly walk: Walk;
  private start = Infinity;
  private rows: DataRecord[] = [];
  private total: number | undefined;
  private cursor: string | undefined;
  private hasMore = true;

  constructor(walk: Walk) {
    this.walk = walk;
  }

  async read(page: number, size: number): Promise<Chunk> {
    const from = (page - 1) * size;
    const to = from + size;
    if (from < this.start) this.restart(from);
    if (from - this.end > this.walk.limit) throw tooManyRows(this.walk.limit);
    while (this.hasMore && this.end < to) await this.advance(to - this.end);
    return {
      rows: this.rows.slice(from - this.start, to - this.start),
      total: this.hasMore ? this.total : Math.max(this.end, this.total ?? 0),
      hasMore: this.hasMore || to < this.end,
    };
  }

  private get end(): number {
    return this.start + this.rows.length;
  }

  private restart(from: number): void {
    const { cursors } = this.walk;
    if (from === 0) cursors.clear();
    this.start = Math.max(0, ...[...cursors.keys()].filter((offset) => offset <= from));
    this.cursor = cursors.get(this.start);
    this.rows = [];
    this.hasMore = true;
  }

  private async advance(size: number): Promise<void> {
    const { step, cursors } = this.walk;
    const { rows, total, next } = await step(this.cursor, size, this.end).catch(
      (error: unknown) => {
        // A cursor that has expired must not be tried again.
        if (hasFailedWith(error, "invalid")) cursors.clear();
        throw error;
      },
    );
    for (const row of rows) this.rows.push(row);
    this.total = total;
    this.cursor = next;
    this.hasMore = next !== undefined;
    if (next !== undefined) cursors.set(this.end, next);
  }
}
