import type { Browser, Page } from "@playwright/test";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Its start and length on the clock, in microseconds. */
  ts: number;
  dur?: number;
  /** The thread's CPU time, in microseconds. */
  tdur?: number;
  args?: { name?: string };
}

/** The microtasks that follow a task hold up the page too, and a trace lists them apart from it. */
function longestOf(events: TraceEvent[]): number {
  let longest = 0;
  let task = { end: 0, cpuTime: 0 };
  for (const { name, ts, dur = 0, tdur = 0 } of events.toSorted((a, b) => a.ts - b.ts)) {
    if (name.endsWith("RunTask")) task = { end: ts + dur, cpuTime: tdur };
    else if (name.endsWith("PerformMicrotaskCheckpoint") && ts >= task.end) task.cpuTime += tdur;
    longest = Math.max(longest, task.cpuTime);
  }
  return longest;
}

/** The CPU time, in milliseconds, of the longest task on a page's main thread during `act`. */
export async function longestTask(
  browser: Browser,
  page: Page,
  act: () => Promise<void>,
): Promise<number> {
  await browser.startTracing(page, { categories: ["toplevel"] });
  await act();
  const trace = await browser.stopTracing();
  const { traceEvents }: { traceEvents: TraceEvent[] } = JSON.parse(trace.toString());
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const mainThreads = new Set(
    traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf),
  );
  const longest = Math.max(
    0,
    ...Array.from(mainThreads, (thread) =>
      longestOf(traceEvents.filter((event) => threadOf(event) === thread)),
    ),
  );
  if (longest === 0) throw new Error("The trace holds no task of the page's main thread.");
  return longest / 1000;
}
