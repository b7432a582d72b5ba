import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, CDPSession } from "@playwright/test";
import { longestTask } from "./longestTask.ts";
import type { Contestant, Figures, Probe, Suite } from "./suite.ts";

async function cpuTime(session: CDPSession): Promise<number> {
  const { metrics } = await session.send("Performance.getMetrics");
  return (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN) * 1000;
}

/** The CPU time once the page has stopped working, so that work put off by a timer counts too. */
async function settledCpuTime(session: CDPSession): Promise<number> {
  let before = await cpuTime(session);
  for (let wait = 0; wait < 30; wait++) {
    await sleep(150);
    const now = await cpuTime(session);
    if (now - before < 2) return now;
    before = now;
  }
  return before;
}

/** In megabytes, after collecting garbage. Typed arrays lie outside the heap, and are added. */
async function memory(session: CDPSession): Promise<number> {
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  return (usedSize + backingStorageSize) / 1e6;
}

async function profiled(
  session: CDPSession,
  file: string,
  act: () => Promise<void>,
): Promise<void> {
  await session.send("Profiler.enable");
  await session.send("Profiler.setSamplingInterval", { interval: 200 });
  await session.send("Profiler.start");
  await act();
  const { profile } = await session.send("Profiler.stop");
  writeFileSync(file, JSON.stringify(profile));
}

/** Runs a suite once for one contestant, on a fresh page. */
export async function takeSample(
  browser: Browser,
  url: string,
  suite: Suite,
  contestant: Contestant,
  profileFolder?: string,
): Promise<Figures> {
  const viewport = { width: 1920, height: 1080 };
  const page = await browser.newPage({ viewport, locale: "en-US", timezoneId: "Europe/Berlin" });
  try {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    page.setDefaultTimeout(120_000);
    // tsx names functions through this helper, and those given to `evaluate` run without it.
    await page.addInitScript("globalThis.__name = (fn) => fn");
    await page.goto(
      `${url}${contestant.page}/?${new URLSearchParams(contestant.params).toString()}`,
    );
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const loaded = await memory(session);
    const figures: Figures = {};

    async function perform(work: string, act: () => Promise<void>): Promise<void> {
      if (profileFolder === undefined) return act();
      mkdirSync(profileFolder, { recursive: true });
      const name = `${contestant.name} ${work}`.replace(/\W+/g, "-");
      return profiled(session, join(profileFolder, `${name}.cpuprofile`), act);
    }

    const probe: Probe = {
      page,
      contestant,
      record: (work, value) => void (figures[work] = Math.max(figures[work] ?? -Infinity, value)),
      heap: async (work) => probe.record(work, (await memory(session)) - loaded),
      async time(work, act) {
        const start = await settledCpuTime(session);
        await perform(work, act);
        const spent = (await settledCpuTime(session)) - start;
        probe.record(work, spent);
        return spent;
      },
      async wait(work, act) {
        await settledCpuTime(session);
        const longest = await longestTask(browser, page, async () => {
          const start = performance.now();
          await perform(work, act);
          probe.record(`${work}: time to the result`, performance.now() - start);
          await settledCpuTime(session);
        });
        probe.record(`${work}: longest task`, longest);
      },
    };
    await suite.sample(probe).catch((error: unknown) => {
      throw new Error(`${suite.title}: ${contestant.name} failed.`, { cause: errors[0] ?? error });
    });
    if (errors[0]) throw errors[0];
    return figures;
  } finally {
    await page.close();
  }
}
