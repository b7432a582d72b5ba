"use client";

import { useEffect, useRef, useState } from "react";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { SignInDeclined } from "../auth/SignInDeclined.js";
import { watchFocus } from "../parts/lostFocus.js";
import { useUnsaved } from "../routing/useUnsaved.js";
import { useAdmin } from "../state/context.js";
import { runJob, type JobResult, type Work } from "./runJob.js";

export interface Job<Item> {
  /** Set while it runs. */
  progress: { done: number; total: number; isWaiting: boolean } | undefined;
  run: (items: readonly Item[], work: Work<Item>, concurrency: number) => Promise<JobResult<Item>>;
  stop: () => void;
}

/** Many writes, with progress. Leaving the page asks first while they run. */
export function useJob<Item>(): Job<Item> {
  const { client, focusTitle } = useAdmin();
  const [, setUnsaved] = useUnsaved();
  const [progress, setProgress] = useState<Job<Item>["progress"]>();
  const running = useRef<AbortController>(undefined);
  const isRefreshDue = useRef(false);
  const onDialogGone = useStableCallback(() => {
    if (!running.current) return;
    running.current.abort();
    if (isRefreshDue.current) void client.invalidateQueries();
    // The button that opened it goes with the selection, or with its row, which may be redrawn later.
    watchFocus(focusTitle);
  });
  useEffect(() => onDialogGone, [onDialogGone]);

  return {
    progress,
    stop: () => running.current?.abort(),
    async run(items, work, concurrency) {
      const controller = new AbortController();
      const onProgress = (done: number, isWaiting = false): void =>
        setProgress({ done, total: items.length, isWaiting });
      running.current = controller;
      onProgress(0);
      setUnsaved(true);
      const result = await runJob(items, work, {
        signal: controller.signal,
        concurrency,
        onProgress,
      });
      // A read now would ask again for the sign-in that was just declined, and cover the report.
      isRefreshDue.current = result.failures.some(({ error }) => error instanceof SignInDeclined);
      if (!isRefreshDue.current) void client.invalidateQueries();
      setUnsaved(false);
      setProgress(undefined);
      return result;
    },
  };
}
