// @vitest-environment node
import { expect, test } from "vitest";
import { ProviderError } from "../../../data/providers/errors.js";
import { runJob } from "./runJob.js";

const options = (signal = new AbortController().signal) => ({
  signal,
  concurrency: 1,
  onProgress() {},
});

test("an error is reported and the job goes on, but a lost connection ends it", async () => {
  const work = async (item: number) => {
    if (item === 2) throw new ProviderError("invalid", "No");
    if (item === 4) throw new ProviderError("offline", "Gone");
  };
  expect(await runJob([1, 2, 3, 4, 5, 6], work, options())).toMatchObject({
    done: 2,
    failures: [{ item: 2 }, { item: 4 }],
    skipped: [5, 6],
  });
});

test("stopping leaves the rest untouched", async () => {
  const controller = new AbortController();
  const work = async (item: number) => item === 2 && controller.abort();
  expect(await runJob([1, 2, 3], work, options(controller.signal))).toEqual({
    done: 2,
    failures: [],
    warnings: [],
    skipped: [3],
  });
});
