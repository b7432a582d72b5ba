// @vitest-environment node
import fc from "fast-check";
import { ProviderError, restProvider, runQuery, type Query } from "formtable/data";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { leafNamed } from "../../../src/data/records/leaves.js";
import { adminMessages } from "../../../src/i18n/en/admin.js";
import { deleteWork, editWork } from "../../../src/renderers/admin/bulk/bulkWork.js";
import { runJob, type JobResult, type Work } from "../../../src/renderers/admin/bulk/runJob.js";
import { readAll } from "../../../src/renderers/admin/list/readAll.js";
import { bind } from "../../../src/renderers/admin/resources/bind.js";
import { createCatalog } from "../../../src/renderers/admin/resources/catalog.js";
import { createCompiler } from "../../../src/renderers/admin/resources/models.js";
import { isInDoubt } from "../../../src/renderers/admin/write/describeWrite.js";
import { patientResource } from "../../../src/renderers/admin/write/patientResource.js";
import { saveNew } from "../../../src/renderers/admin/write/saveOver.js";
import { bookSchema, numberedBooks, unrulyServer, type Quirks } from "./unrulyServer.js";

const parameters = [
  "q",
  "_sort",
  "_order",
  "_limit",
  "title_like",
  "genre",
  "copies_gte",
  "copies_lte",
  "inPrint",
];

const situations = fc
  .record({
    length: fc.nat(70),
    ignores: fc.subarray(parameters, { maxLength: 3 }),
    ignoresPage: fc.nat(9).map((roll) => roll === 0),
    cap: fc.constantFrom(undefined, 10, 20, 7),
    refusesLarge: fc.boolean(),
    omitsCount: fc.boolean(),
    shufflesTies: fc.boolean(),
    readsLastValue: fc.boolean(),
    throttles: fc.constantFrom(0, 0.15),
    drops: fc.constantFrom(0, 0, 0.04),
    seed: fc.integer({ min: 1, max: 1e6 }),
  })
  // With no count and a capped first page for every request, nothing can show that more exists.
  .filter(({ ignoresPage, omitsCount, cap }) => !(ignoresPage && omitsCount && cap));

const queries: fc.Arbitrary<Query> = fc.record(
  {
    search: fc.constantFrom("dragon", "den 1", "nowhere"),
    sort: fc
      .record({ columnKey: fc.constantFrom("copies", "genre", "id"), ascending: fc.boolean() })
      .map((sort) => [sort]),
    filters: fc.record(
      {
        title: fc
          .constantFrom("ar", "island 4")
          .map((value) => ({ op: "contains" as const, value })),
        genre: fc
          .subarray(["crime", "poetry", "travel"], { minLength: 1 })
          .map((values) => ({ op: "anyOf" as const, values })),
        copies: fc
          .constantFrom({ min: 1 }, { max: 2 }, { min: 0, max: 1 })
          .map((range) => ({ op: "range" as const, ...range })),
        inPrint: fc.boolean().map((value) => ({ op: "is" as const, value })),
      },
      { requiredKeys: [], noNullPrototype: true },
    ),
  },
  { requiredKeys: [], noNullPrototype: true },
);

type Situation = typeof situations extends fc.Arbitrary<infer Value> ? Value : never;

function connect(
  { length, ignores, ignoresPage, throttles, drops, seed, ...rest }: Situation,
  more: Quirks = {},
) {
  let state = seed;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const server = unrulyServer(numberedBooks(length), {
    ...rest,
    ...more,
    random,
    ignores: ignoresPage ? [...ignores, "_page"] : ignores,
    interfere(request, rows) {
      more.interfere?.(request, rows);
      if (random() < throttles) return "throttle";
      if (random() < drops) return random() < 0.5 ? "dropBefore" : "dropAfter";
      return undefined;
    },
  });
  const provider = restProvider("/", { fetch: server.fetch });
  const resources = [{ name: "books", schema: bookSchema }];
  const catalog = createCatalog({ resources, provider, can: undefined }, createCompiler([]));
  const binding = {
    catalog,
    messages: adminMessages,
    locale: "en",
    timezone: "UTC",
    translate: String,
  };
  const matching = (query: Query) => runQuery(server.rows, query).rows;
  const mustWork = drops === 0 && !ignoresPage && !(rest.refusesLarge && rest.cap === 7);
  return { server, books: bind(binding, { resource: "books" })!, matching, mustWork };
}

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

/** Runs through each wait at once. A stated failure gives undefined, unless the server gave no cause for one. */
async function outcome<Result>(work: Promise<Result>, mustWork: boolean) {
  const state = { isSettled: false };
  const caught = work
    .then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    )
    .finally(() => (state.isSettled = true));
  while (!state.isSettled) {
    await new Promise((resolve) => setImmediate(resolve));
    // Not as far as a request's own timeout, which each request sets anew.
    vi.advanceTimersByTime(250);
  }
  const settled = await caught;
  if ("result" in settled) return settled.result;
  if (mustWork || !(settled.error instanceof ProviderError)) throw settled.error;
  return undefined;
}

const idsOf = (rows: readonly Record<string, unknown>[]) =>
  rows.map(({ id }) => Number(id)).toSorted((a, b) => a - b);
const sortValues = (rows: readonly Record<string, unknown>[], { sort }: Query) =>
  rows.map((row) => row[sort?.[0]?.columnKey ?? "id"]);
const job = <Item>(items: Item[], work: Work<Item>) =>
  runJob(items, work, { signal: new AbortController().signal, concurrency: 3, onProgress() {} });
const runs = (numRuns: number) => ({ seed: 14, numRuns });

test("each page answers its query, or its failure is stated", async () => {
  const views = fc.array(
    fc.record({
      query: queries,
      page: fc.integer({ min: 1, max: 4 }),
      perPage: fc.constantFrom(5, 10, 25),
    }),
    { minLength: 1, maxLength: 3 },
  );
  const property = fc.asyncProperty(situations, views, async (situation, asked) => {
    const { books, matching, mustWork } = connect(situation);
    for (const { query, page, perPage } of asked) {
      const result = await outcome(books.list({ ...query, page, perPage }), mustWork);
      if (!result) continue;
      const all = matching(query);
      expect(sortValues(result.rows, query)).toEqual(
        sortValues(all.slice((page - 1) * perPage, page * perPage), query),
      );
      expect(idsOf(all)).toEqual(expect.arrayContaining(idsOf(result.rows)));
      expect(new Set(idsOf(result.rows)).size).toBe(result.rows.length);
      // A full page with no count is taken to have one more row after it.
      expect(
        result.isLowerBound ? result.total <= all.length + 1 : result.total === all.length,
      ).toBe(true);
    }
  });
  await fc.assert(property, runs(400));
});

test("a full read holds each match that nobody deleted meanwhile, or its failure is stated", async () => {
  const deletions = fc.array(
    fc.record({ after: fc.nat(12), index: fc.nat(20), isReplaced: fc.boolean() }),
    { maxLength: 1 },
  );
  const property = fc.asyncProperty(
    situations,
    queries,
    deletions,
    async (situation, query, [deletion]) => {
      let requests = 0;
      const changed: number[] = [];
      const { books, matching, mustWork } = connect(situation, {
        interfere(_, rows) {
          if (requests++ !== deletion?.after) return;
          const [gone] = rows.splice(deletion.index, 1);
          if (gone) changed.push(gone.id, 999);
          if (gone && deletion.isReplaced) rows.push({ ...gone, id: 999 });
        },
      });
      const rows = await outcome(readAll(books, query, {}), mustWork && !deletion);
      if (!rows) return;
      const lasting = (all: Record<string, unknown>[]) =>
        all.filter(({ id }) => !changed.includes(Number(id)));
      expect(idsOf(lasting(rows))).toEqual(idsOf(lasting(matching(query))));
      expect(sortValues(lasting(rows), query)).toEqual(sortValues(lasting(matching(query)), query));
    },
  );
  await fc.assert(property, runs(200));
});

/** Checks a job's account against the ids that the server shows it to have reached. */
function expectTrueAccount(
  result: JobResult<{ id: unknown }>,
  targets: { id: unknown }[],
  reached: Set<unknown>,
) {
  const notDone = [...result.failures.map(({ item }) => item), ...result.skipped];
  const done = targets.filter((item) => !notDone.includes(item));
  expect(done).toHaveLength(result.done);
  const warned = new Set(result.warnings.map(({ item }) => item));
  expect(done.filter((item) => !reached.has(item.id) && !warned.has(item))).toEqual([]);
  const doubtful = result.failures.filter(({ error }) => isInDoubt(error)).map(({ item }) => item);
  expect([...done, ...doubtful].map(({ id }) => id)).toEqual(expect.arrayContaining([...reached]));
}

test("a bulk job reaches only what matches, and its account is true", async () => {
  const kinds = fc.constantFrom("edit", "delete", "bentEdit", "keptDelete");
  const property = fc.asyncProperty(situations, queries, kinds, async (situation, query, kind) => {
    const { server, books, matching, mustWork } = connect(situation, {
      keepsDeleted: kind === "keptDelete",
      bend: (record, old) => (kind === "bentEdit" && record.id % 3 === 0 ? old! : record),
    });
    const wanted = idsOf(matching(query));
    const rows = await outcome(readAll(books, query, {}), mustWork);
    if (!rows) return;
    const targets = rows.slice(0, 12).map((record) => ({ id: record.id as number, record }));
    const change = { leaf: leafNamed(books.model.root, "copies")!, value: 9 };
    const work = /edit/i.test(kind)
      ? editWork(books, query, change, { timezone: "UTC" })
      : deleteWork(books, query);
    const result = (await outcome(job(targets, work), true))!;

    const untouched = new Set(server.rows.filter(({ copies }) => copies !== 9).map(({ id }) => id));
    const reached = idsOf(numberedBooks(situation.length)).filter((id) => !untouched.has(id));
    expect(wanted).toEqual(expect.arrayContaining(reached));
    // A server that both keeps a record and can't be asked about it has left nothing to check.
    fc.pre(kind !== "keptDelete" || situation.drops === 0);
    expectTrueAccount(result, targets, new Set(reached));
    if (mustWork && kind !== "keptDelete") expect(result.done).toBe(targets.length);
  });
  await fc.assert(property, runs(100));
});

test("an import creates no row twice, and says which may have been created", async () => {
  const property = fc.asyncProperty(situations, async (situation) => {
    const { server, books } = connect({ ...situation, length: 0 });
    const items = Array.from({ length: 12 }, (_, index) => ({ id: `row ${index}` }));
    const work: Work<{ id: string }> = async ({ id }, patient) => {
      await saveNew(patientResource(books, patient), { title: id });
    };
    const result = (await outcome(job(items, work), true))!;
    const titles = server.rows.map(({ title }) => title);
    expect(new Set(titles).size).toBe(titles.length);
    expectTrueAccount(result, items, new Set(titles));
  });
  await fc.assert(property, runs(60));
});
