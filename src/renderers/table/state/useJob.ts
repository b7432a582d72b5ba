"use client";

import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { mostAtOnce, sliceLength, type Job } from "../../../data/engine/Job.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";

export interface JobOptions {
  rowCount: number;
  /**
   * A change cancels the job that is running. A newer job for the same question waits its turn, or
   * data that changes often would never get an answer.
   */
  question: unknown;
  /** A change drops the last result, which then could not be drawn. */
  shape: string;
}

export interface JobState<Result> {
  /** While a job is pending, and with no job, that of the last one to end. */
  result: Result | undefined;
  isPending: boolean;
}

const neverChanges = () => () => {};

/** Gives a job's result in the same render if it is quick, and else runs it between renders. */
export function useJob<Result>(
  job: Job<Result> | undefined,
  { rowCount, question, shape }: JobOptions,
): JobState<Result> {
  // A server's markup has the rows, and hydration must arrive at the same.
  const isServerMarkup = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const duration = isServerMarkup || rowCount <= mostAtOnce ? Infinity : sliceLength;
  const quickJob = useMemo(() => (job?.advance(duration) ? job : undefined), [job, duration]);

  const [ended, setEnded] = useState(quickJob && { job: quickJob, shape });
  const isDrawable = ended?.shape === shape || ended?.job === job;
  const last = quickJob ?? (isDrawable ? ended?.job : undefined);
  if (last !== ended?.job || (ended && ended.shape !== shape)) {
    setEnded(last && { job: last, shape });
  }
  const isPending = job !== undefined && job !== last;

  const run = useStableCallback(async (signal: AbortSignal) => {
    await job?.run(signal);
    if (job && !signal.aborted) setEnded({ job, shape });
  });
  useEffect(() => {
    if (!isPending) return undefined;
    const controller = new AbortController();
    void run(controller.signal);
    return () => controller.abort();
  }, [run, isPending, question, shape, ended]);

  return { result: last?.result, isPending };
}
