/** Orders two row indexes. It returns 0 only for an index and itself. */
export type CompareRows = (a: number, b: number) => number;

/** A stretch this short is sorted outright. */
const shortStretch = 200;

/**
 * A list of row indexes that is sorted only as far as it is read. A first page costs little more
 * than one comparison a row, and each read leaves less work for the next.
 */
export class LazyOrder {
  readonly #indexes: Uint32Array;
  readonly #compare: CompareRows;
  /** 1 at each position that holds its final index. No index ever crosses such a position. */
  readonly #settled: Uint8Array;

  /** `indexes` is rearranged in place. */
  constructor(indexes: Uint32Array, compare: CompareRows) {
    this.#indexes = indexes;
    this.#compare = compare;
    this.#settled = new Uint8Array(indexes.length);
  }

  /** The indexes that a full sort would put from `start` up to `end`. */
  slice(start: number, end: number): Uint32Array {
    for (let position = start; position < end; position++) {
      if (this.#settled[position] === 0) this.#settle(position, end);
    }
    return this.#indexes.slice(start, end);
  }

  #settle(position: number, wantedEnd: number): void {
    const settled = this.#settled;
    let low = settled.lastIndexOf(1, position) + 1;
    let high = settled.indexOf(1, position);
    if (high === -1) high = settled.length;

    while (high - low > Math.max(shortStretch, 2 * (wantedEnd - position))) {
      const split = this.#partition(low, high, this.#choosePivot(low, high, position));
      settled[split] = 1;
      if (split === position) return;
      if (split < position) low = split + 1;
      else high = split;
    }
    this.#indexes.subarray(low, high).sort(this.#compare);
    settled.fill(1, low, high);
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
  #partition(low: number, high: number, pivotPosition: number): number {
    const compare = this.#compare;
    const pivot = this.#at(pivotPosition);
    this.#swap(pivotPosition, high - 1);
    let split = low;
    for (let position = low; position < high - 1; position++) {
      if (compare(this.#at(position), pivot) < 0) this.#swap(position, split++);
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
