import { nextTask } from "../providers/nextTask.js";
import type { CsvReadOptions } from "./options.js";

/** Short enough for the page to answer a click and draw its progress. */
const turnLength = 20;

/** Breaks long work into turns, between which it reports progress and heeds an abort. */
export class Pacer {
  readonly #options: CsvReadOptions;
  #turnEnd = performance.now() + turnLength;
  #done = 0;
  #part = 0;
  #reported = 0;

  constructor(options: CsvReadOptions) {
    options.signal?.throwIfAborted();
    this.#options = options;
  }

  get isDue(): boolean {
    return performance.now() > this.#turnEnd;
  }

  /** The work that follows is this part of the whole, and counts its own progress from 0 to 1. */
  begin(part: number): void {
    this.#done += this.#part;
    this.#part = part;
  }

  finish(): void {
    this.#options.signal?.throwIfAborted();
    this.#options.onProgress?.(1);
  }

  async rest(share: number): Promise<void> {
    // A part may go over the file more than once.
    this.#reported = Math.max(this.#reported, this.#done + this.#part * share);
    this.#options.onProgress?.(this.#reported);
    await nextTask();
    this.#options.signal?.throwIfAborted();
    this.#turnEnd = performance.now() + turnLength;
  }
}
