import { toProviderError, type ProviderError } from "../../../data/providers/errors.js";
import { nextTask } from "../../../data/providers/nextTask.js";
import { sleep, waitingOutThrottle } from "../../../data/providers/throttling.js";
import { isHopeless, NotAttempted } from "../write/hopeless.js";
import type { Patient } from "../write/patientResource.js";

export interface JobResult<Item> {
  done: number;
  failures: { item: Item; error: ProviderError }[];
  /** The items that were done, though not quite as asked. */
  warnings: { item: Item; message: string }[];
  /** The items that were never attempted, because the job was stopped. */
  skipped: Item[];
}

/** Does one item's work, with each call made through `patient`. It may resolve to a warning. */
export type Work<Item> = (
  item: Item,
  patient: Patient,
  signal: AbortSignal,
) => Promise<string | void>;

interface JobOptions {
  /** Ends the job once the writes under way have been answered. */
  signal: AbortSignal;
  /** How many items are worked on at once. */
  concurrency: number;
  /** `isWaiting` is set while the server has asked for a pause. */
  onProgress: (handled: number, isWaiting: boolean) => void;
}

const paintInterval = 50;

/** Does `work` once for each item. One item's failure doesn't end the job, and a 429 pauses all of it. */
export async function runJob<Item>(
  items: readonly Item[],
  work: Work<Item>,
  { signal, concurrency, onProgress }: JobOptions,
): Promise<JobResult<Item>> {
  const result: JobResult<Item> = { done: 0, failures: [], warnings: [], skipped: [] };
  const queue = items.values();
  const report = (isWaiting: boolean): void =>
    onProgress(result.done + result.failures.length, isWaiting);
  let hasGivenUp = false;
  let lastPaint = performance.now();
  let painting: Promise<void> | undefined;
  let waiting: Promise<void> | undefined;

  async function paint(): Promise<void> {
    report(waiting !== undefined);
    await nextTask();
    lastPaint = performance.now();
    painting = undefined;
  }

  async function wait(delay: number): Promise<void> {
    report(true);
    await sleep(delay, signal);
    waiting = undefined;
    report(false);
  }

  // A refused call goes first after the pause, or new items could keep it from ever finishing.
  const patient: Patient = async (call) => {
    if (waiting) await waiting.then(nextTask);
    return waitingOutThrottle(call, (delay) => (waiting ??= wait(delay)));
  };

  async function runItem(item: Item): Promise<void> {
    try {
      const message = await work(item, patient, signal);
      result.done += 1;
      if (typeof message === "string") result.warnings.push({ item, message });
    } catch (thrown) {
      if (thrown instanceof NotAttempted || (signal.aborted && thrown === signal.reason)) {
        result.skipped.push(item);
        return;
      }
      const error = toProviderError(thrown);
      result.failures.push({ item, error });
      hasGivenUp ||= isHopeless(error);
    }
  }

  async function runWorker(): Promise<void> {
    while (!signal.aborted && !hasGivenUp) {
      const next = queue.next();
      if (next.done) return;
      await runItem(next.value);
      // A provider in memory answers without ever letting the page paint.
      if (performance.now() - lastPaint >= paintInterval) await (painting ??= paint());
    }
  }

  await Promise.all(Array.from({ length: concurrency }, runWorker));
  return { ...result, skipped: [...result.skipped, ...queue] };
}
