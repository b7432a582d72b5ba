import { Job } from "./Job.js";
import { finish, isPause, type Work } from "./work.js";

/** Orders two row indexes. It returns 0 only for an index and itself. */
export type CompareRows = (a: number, b: number) => number;

/** A stretch this short is sorted outright. */
const shortStretch = 200;

/** Where to cut a stretch: at the edge of the part that is wanted, or in half if that is most of it. */
function cutFor(low: number, high: number, start: number, end: number): number {
  if (2 * (end - start) > high - low) return (low + high) / 2;
  return start - low < high - end ? end : start;
}

/**
 * A list of row indexes that is sorted only as far as it is read. A first page costs little more
 * than one comparison a row, and each read leaves less work for the next.
 */
export class LazyOrder {
  readonly #indexes: Uint32Array;
  readonly #compare: CompareRows;
  /** 1 at each position that holds its final index. No index ever crosses such a position. */
  readonly #settled: Uint8Array;
  /** The last pass. Two would undo each other's moves, so each reader first ends this one. */
  #pass: Job<void> | undefined;

  /** `indexes` is rearranged in place. */
  constructor(indexes: Uint32Array, compare: CompareRows) {
    this.#indexes = indexes;
    this.#compare = compare;
    this.#settled = new Uint8Array(indexes.length);
  }

  /** Sorts as far as `slice` needs for these positions. */
  *prepare(start: number, end: number): Work<void> {
    for (let position = start; position < end; position++) {
      while (this.#settled[position] === 0) {
        const pass = (this.#pass ??= new Job(this.#narrow(position, end)));
        yield* pass;
        if (this.#pass === pass) this.#pass = undefined;
      }
    }
  }

  /** The indexes that a full sort would put from `start` up to `end`. */
  slice(start: number, end: number): Uint32Array {
    finish(this.prepare(start, end));
    return this.#indexes.slice(start, end);
  }

  /** Splits the unsorted stretch around a position in two, or sorts it if it is short. */
  *#narrow(position: number, wantedEnd: number): Work<void> {
    const settled = this.#settled;
    const low = settled.lastIndexOf(1, position) + 1;
    const next = settled.indexOf(1, position);
    const high = next === -1 ? settled.length : next;

    if (high - low > shortStretch) {
      const target = cutFor(low, high, position, Math.min(wantedEnd, high));
      const split = yield* this.#partition(low, high, this.#choosePivot(low, high, target));
      settled[split] = 1;
      // Only an order that contradicts itself puts a pivot at an end, and would do so every time.
      if (split > low && split < high - 1) return;
    }
    this.#indexes.subarray(low, high).sort(this.#compare);
    settled.fill(1, low, high);
    yield;
  }

  /**
   * From a sorted sample, picks the position of a row that lands just past `target` on the side of
   * the longer part, so that one pass rules out nearly all of that part.
   */
  #choosePivot(low: number, high: number, target: number): number {
    const length = high - low;
    const size = Math.ceil(Math.sqrt(length));
    const sample = Array.from({ length: size }, (_, step) => {
      // Uneven steps keep data that repeats in a cycle from skewing the sample.
      const jitter = (step * Math.SQRT2) % 1;
      return low + Math.floor(((step + jitter) / size) * length);
    });
    sample.sort((a, b) => this.#compare(this.#at(a), this.#at(b)));

    const share = (target - low) / length;
    const margin = 2 + 2 * Math.sqrt(size * share * (1 - share));
    const rank = Math.round(share * size + (share < 0.5 ? margin : -margin));
    return sample[Math.min(Math.max(rank, 0), size - 1)] ?? low;
  }

  /** Moves the rows that come before the pivot to its left, and gives its final position. */
  *#partition(low: number, high: number, pivotPosition: number): Work<number> {
    const compare = this.#compare;
    const pivot = this.#at(pivotPosition);
    this.#swap(pivotPosition, high - 1);
    let split = low;
    for (let position = low; position < high - 1; position++) {
      if (compare(this.#at(position), pivot) < 0) this.#swap(position, split++);
      if (isPause(position)) yield;
    }
    this.#swap(split, high - 1);
    return split;
  }

  #at(position: number): number {
    return this.#indexes[position] ?? 0;
  }

  #swap(a: number, b: number): void {
    const held = this.#at(a);
    this.#indexes[a] = this.#at(b);
    this.#indexes[b] = held;
  }
}
