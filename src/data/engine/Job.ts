import { nextTask } from "../providers/nextTask.js";
import type { Work } from "./work.js";

/** In milliseconds. It leaves the rest of a frame to the page. */
export const sliceLength = 8;

/** Work on up to this many rows is too short to be worth a wait, and is done at once. */
export const mostAtOnce = 20_000;

/** Work that is done once, however many wait for it. Whoever stops waiting leaves it to the next. */
export class Job<Result> {
  #state: { work: Work<Result> } | { value: Result } | { error: unknown };

  constructor(work: Work<Result>) {
    this.#state = { work };
  }

  /** Does whatever is left first, in this task. It throws what the work threw. */
  get result(): Result {
    while ("work" in this.#state) this.#step();
    if ("error" in this.#state) throw this.#state.error;
    return this.#state.value;
  }

  /** Works for about this many milliseconds, and tells whether the job has ended. */
  advance(duration: number): boolean {
    const end = performance.now() + duration;
    while (!this.#step()) if (performance.now() >= end) return false;
    return true;
  }

  /** Works a slice in each task, until the job ends or the signal aborts. */
  async run(signal: AbortSignal | undefined): Promise<void> {
    do await nextTask();
    while (!signal?.aborted && !this.advance(sliceLength));
  }

  /** Lets other work wait for the result, with `yield*`. */
  *[Symbol.iterator](): Work<Result> {
    while (!this.#step()) yield;
    return this.result;
  }

  #step(): boolean {
    if (!("work" in this.#state)) return true;
    try {
      const step = this.#state.work.next();
      if (!step.done) return false;
      this.#state = { value: step.value };
    } catch (error) {
      this.#state = { error };
    }
    return true;
  }
}

/** Finishes work on some rows without holding up the page. It rejects once the signal aborts. */
export async function finishInSlices<Result>(
  work: Work<Result>,
  rowCount: number,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const job = new Job(work);
  if (rowCount > mostAtOnce) await job.run(signal);
  signal?.throwIfAborted();
  return job.result;
}
