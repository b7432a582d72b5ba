// @vitest-environment node
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { memoryProvider } from "../providers/local/memoryProvider.js";
import { nextTask } from "../providers/nextTask.js";
import type { Query } from "../query.js";
import { plainColumn } from "./column.js";
import { finishInSlices, Job, mostAtOnce } from "./Job.js";
import { readRows, sortRows } from "./rowList.js";
import { aggregateWork, queryWork, runAggregate, runQuery } from "./runQuery.js";
import { finish, type Work } from "./work.js";

afterEach(() => void vi.restoreAllMocks());

/** Each look at the clock takes a millisecond, so that slices are the same on any machine. */
function useSteadyClock() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now++);
}

const makeRows = (length: number, seed = 7919) =>
  Array.from({ length }, (_, id) => ({ id, n: (id * seed) % 1009, t: `w${(id * seed) % 7}` }));
const byN = { column: plainColumn("n"), ascending: true };

test("a query that is run in slices gives what it gives at once", async () => {
  useSteadyClock();
  const queries = fc.record({
    search: fc.constantFrom("", "w3", "10"),
    sort: fc.array(fc.record({ columnKey: fc.constantFrom("n", "t"), ascending: fc.boolean() }), {
      maxLength: 2,
    }),
    groupBy: fc.subarray(["t", "n"]),
    page: fc.integer({ min: 1, max: 4 }),
    perPage: fc.constantFrom(10, 600, undefined),
  });
  const property = fc.asyncProperty(fc.nat(2500), fc.nat(), queries, async (size, seed, query) => {
    const rows = makeRows(size, seed);
    const totalled = { ...query, totals: { n: "sum" } } as const;
    const sliced = await Promise.all([
      finishInSlices(queryWork(rows, query, {}), Infinity, undefined),
      finishInSlices(aggregateWork(rows, totalled, {}), Infinity, undefined),
    ]);
    expect(sliced).toEqual([runQuery(rows, query), runAggregate(rows, totalled)]);
  });
  await fc.assert(property, { seed: 17, numRuns: 25 });
});

test("readers of one order may take turns, or give up, and each still gets its rows", () => {
  const stretches = fc.array(fc.tuple(fc.nat(4000), fc.nat(900)), { minLength: 2, maxLength: 5 });
  const turns = fc.array(fc.nat(), { minLength: 60, maxLength: 120 });
  const property = fc.property(fc.nat(), stretches, turns, (seed, wanted, order) => {
    const rows = makeRows(4000, seed);
    const list = finish(sortRows(rows, undefined, [byN], "en"));
    const readers = wanted.map(([start, size]) => new Job(readRows(list, start, start + size)));
    for (const turn of order) readers[turn % readers.length].advance(0);

    const sorted = rows.toSorted((a, b) => a.n - b.n);
    for (const [index, [start, size]] of [...wanted.entries()].slice(1)) {
      expect(readers[index].result).toEqual(sorted.slice(start, start + size));
    }
  });
  fc.assert(property, { seed: 18, numRuns: 40 });
});

test("no step of any work grows with the rows", () => {
  let reads = 0;
  const rows = makeRows(20_000).map(({ id, n, t }) => ({
    id,
    get n() {
      return (reads++, n);
    },
    get t() {
      return (reads++, t);
    },
  }));
  function mostReadsInAStep(work: Work<unknown>): number {
    let most = 0;
    for (let isDone = false; !isDone; most = Math.max(most, reads)) {
      reads = 0;
      isDone = Boolean(work.next().done);
    }
    return most;
  }
  const query: Query = { search: "w", sort: [{ columnKey: "n", ascending: false }], perPage: 9 };
  const column = { ...byN.column, customSort: (a, b) => a - b };
  const list = finish(sortRows(rows, undefined, [{ column, ascending: true }], "en"));

  for (const work of [
    queryWork(rows, query, {}),
    queryWork(rows, { ...query, groupBy: ["t", "n"] }, {}),
    aggregateWork(rows, { groupBy: ["t"], totals: { n: "sum" } }, {}),
    readRows(list, 10_000, 10_050),
    readRows(list, 0, rows.length),
  ]) {
    expect(mostReadsInAStep(work)).toSatisfy((most: number) => most > 0 && most < 4000);
  }
});

test("an order that never admits a tie is not quadratic", () => {
  let comparisons = 0;
  const customSort = (a, b) => (comparisons++, a > b ? 1 : -1);
  const steps = [{ column: { ...plainColumn("t"), customSort }, ascending: true }];
  const rows = makeRows(7000);
  const sorted = finish(sortRows(rows, undefined, steps, "en")).slice(0, rows.length);
  expect(sorted.map(({ t }) => t)).toEqual(rows.map(({ t }) => t).sort());
  expect(comparisons).toBeLessThan(rows.length * 30);
});

test("what work throws reaches everyone who waits for it", async () => {
  function* failing(): Work<number> {
    yield;
    throw new Error("No such getter");
  }
  const job = new Job(failing());
  await job.run(undefined);
  expect(() => job.result).toThrow("No such getter");
  expect(() => finish(job[Symbol.iterator]())).toThrow("No such getter");
});

test("aborted work stops where it is", async () => {
  useSteadyClock();
  let steps = 0;
  function* endless(): Work<void> {
    for (; ; steps++) yield;
  }
  const controller = new AbortController();
  const running = finishInSlices(endless(), Infinity, controller.signal);
  await vi.waitUntil(() => steps > 0, { interval: 1 });
  controller.abort();
  const stepsAtAbort = steps;
  await expect(running).rejects.toMatchObject({ name: "AbortError" });
  await nextTask();
  expect(steps).toBe(stepsAtAbort);
});

test("a large list in memory lets other tasks run, and heeds its signal on the way", async () => {
  useSteadyClock();
  const rows = makeRows(mostAtOnce + 1);
  const provider = memoryProvider({ rows });
  const query = { sort: [{ columnKey: "n", ascending: false }], perPage: 3, groupBy: ["t"] };
  const controller = new AbortController();
  const { signal } = controller;
  const calls = Promise.allSettled([
    provider.list("rows", query, { signal }),
    provider.aggregate("rows", query, { signal }),
    provider.list("rows", query),
  ]);
  await nextTask();
  controller.abort();
  expect(await calls).toMatchObject([
    { reason: { name: "AbortError" } },
    { reason: { name: "AbortError" } },
    { value: runQuery(rows, query) },
  ]);
});
