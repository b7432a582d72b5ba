import { toProviderError } from "./errors.js";

const mostWaits = 8;
const longestWait = 5 * 60_000;

/** Reads a `Retry-After` header, which holds seconds or a date, as milliseconds. */
export function readRetryAfter(header: string | null): number | undefined {
  if (header === null) return undefined;
  const delay = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(delay, 0);
}

export function sleep(delay: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", stop);
      resolve();
    }, delay);
    function stop(): void {
      clearTimeout(timer);
      reject(signal?.reason);
    }
    signal?.addEventListener("abort", stop, { once: true });
  });
}

/** How long to wait after a failure, or undefined if it is no 429 or the wait is too long. */
export function throttleDelay(error: unknown, waits: number): number | undefined {
  const { status, retryAfter } = toProviderError(error);
  if (status !== 429 || waits >= mostWaits) return undefined;
  const delay = retryAfter ?? Math.min(1000 * 2 ** waits, 30_000);
  return delay > longestWait ? undefined : delay;
}

/** Repeats a call that was answered with 429. Such a request did nothing, so a write may be repeated too. */
export async function waitingOutThrottle<Result>(
  call: () => Promise<Result>,
  wait: (delay: number) => Promise<void>,
): Promise<Result> {
  for (let waits = 0; ; waits += 1) {
    try {
      return await call();
    } catch (error) {
      const delay = throttleDelay(error, waits);
      if (delay === undefined) throw error;
      await wait(delay);
    }
  }
}
