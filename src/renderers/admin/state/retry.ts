import { toProviderError, type FailureKind } from "../../../data/providers/errors.js";
import { sleep, throttleDelay } from "../../../data/providers/throttling.js";

const passing: readonly FailureKind[] = ["offline", "timeout", "server"];

/** `failures` counts those before this one. */
export function shouldRetry(failures: number, error: unknown): boolean {
  return failures < 2 && passing.includes(toProviderError(error).kind);
}

export function retryDelay(failures: number, error: unknown): number {
  return throttleDelay(error, failures) ?? 300 * 3 ** failures;
}

/** Retries as the query cache does, for reads that don't go through it. */
export async function retrying<Result>(read: () => Promise<Result>): Promise<Result> {
  for (let failures = 0; ; failures += 1) {
    try {
      return await read();
    } catch (error) {
      if (!shouldRetry(failures, error)) throw error;
      await sleep(retryDelay(failures, error));
    }
  }
}
