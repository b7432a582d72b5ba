import {
  toProviderError,
  type FailureKind,
  type ProviderError,
} from "../../../data/providers/errors.js";
import { nextTask } from "../../../data/providers/nextTask.js";

export interface JobResult<Item> {
  done: number;
  failures: { item: Item; error: ProviderError }[];
  /** The items that were never attempted, because the job was stopped. */
  skipped: Item[];
}

interface JobOptions {
  /** Ends the job once the writes under way have been answered. */
  signal: AbortSignal;
  /** How many items are worked on at once. */
  concurrency: number;
  onProgress: (handled: number) => void;
}

/** Failures after which every other item would fail too. */
const hopeless: readonly FailureKind[] = ["offline", "timeout", "unauthorized", "storageFull"];

const paintInterval = 50;

/** Does `work` once for each item. One item's failure doesn't end the job. */
export async function runJob<Item>(
  items: readonly Item[],
  work: (item: Item) => Promise<unknown>,
  { signal, concurrency, onProgress }: JobOptions,
): Promise<JobResult<Item>> {
  const failures: JobResult<Item>["failures"] = [];
  const queue = items.values();
  let done = 0;
  let isHopeless = false;
  let lastPaint = performance.now();

  let pause: Promise<void> | undefined;

  async function rest(): Promise<void> {
    onProgress(done + failures.length);
    await nextTask();
    lastPaint = performance.now();
    pause = undefined;
  }

  async function runWorker(): Promise<void> {
    while (!signal.aborted && !isHopeless) {
      const next = queue.next();
      if (next.done) return;
      try {
        await work(next.value);
        done += 1;
      } catch (thrown) {
        const error = toProviderError(thrown);
        failures.push({ item: next.value, error });
        isHopeless ||= hopeless.includes(error.kind);
      }
      // A provider in memory answers without ever letting the page paint.
      if (performance.now() - lastPaint >= paintInterval) await (pause ??= rest());
    }
  }

  await Promise.all(Array.from({ length: concurrency }, runWorker));
  return { done, failures, skipped: [...queue] };
}
