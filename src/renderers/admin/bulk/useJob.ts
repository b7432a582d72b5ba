"use client";

import { useEffect, useRef, useState } from "react";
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
  const { client } = useAdmin();
  const [, setUnsaved] = useUnsaved();
  const [progress, setProgress] = useState<Job<Item>["progress"]>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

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
      void client.invalidateQueries();
      setUnsaved(false);
      setProgress(undefined);
      return result;
    },
  };
}
