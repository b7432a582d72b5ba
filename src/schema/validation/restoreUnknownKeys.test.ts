// @vitest-environment node
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { compile } from "../compile.js";
import { restoreUnknownKeys } from "./restoreUnknownKeys.js";

async function send(schema, value) {
  const model = compile(schema);
  const { errors, output } = await model.validateInFull(value);
  expect(errors).toEqual([]);
  return restoreUnknownKeys(model, value, output);
}

// None of these reads an id, so on rows that still have theirs they give the right answer.
const steps = {
  filter: (rows) => rows.filter((row) => row.q > 0),
  sort: (rows) => rows.toSorted((a, b) => a.n.localeCompare(b.n)),
  reverse: (rows) => rows.toReversed(),
  skipFirst: (rows) => rows.slice(1),
  increment: (rows) => rows.map((row) => ({ ...row, q: row.q + 1 })),
  reverseParts: (rows) => rows.map((row) => ({ ...row, parts: row.parts.toReversed() })),
};

// Few values, so that rows are often alike.
const someRows = fc
  .array(
    fc.record({
      n: fc.constantFrom("a", " a", "b ", "b"),
      q: fc.nat(2),
      parts: fc.array(fc.nat(1), { maxLength: 2 }),
    }),
    { maxLength: 5 },
  )
  .map((rows) =>
    rows.map((row, id) => ({
      ...row,
      id,
      parts: row.parts.map((p, at) => ({ p, id: `${id}.${at}` })),
    })),
  );
const trimmed = (rows) => rows.map((row) => ({ ...row, n: row.n.trim() }));
const runs = { seed: 13, numRuns: 200 };

const zodRow = z.object({
  n: z.string().trim(),
  q: z.number(),
  parts: z.array(z.object({ p: z.number() })),
});
const zodWays = {
  overwrite: (all) =>
    z.object({ l: all.reduce((list, step) => list.overwrite(step), z.array(zodRow)) }),
  transform: (all) =>
    z.object({ l: all.reduce((list, step) => list.transform(step), z.array(zodRow)) }),
  parsedAgain: (all) =>
    z.object({
      l: all.reduce((list, step) => list.transform(step).pipe(z.array(zodRow)), z.array(zodRow)),
    }),
  onParent: (all) =>
    all.reduce(
      (whole, step) => whole.overwrite(({ l }) => ({ l: step(l) })),
      z.object({ l: z.array(zodRow) }),
    ),
};

test("under Zod, every row keeps its own id through any mixture of transforms", async () => {
  const someSteps = fc.array(fc.constantFrom(...Object.keys(steps)), { maxLength: 4 });
  const someWay = fc.constantFrom(...Object.keys(zodWays));
  const property = fc.asyncProperty(someRows, someSteps, someWay, async (l, names, way) => {
    const all = names.map((name) => steps[name]);
    const expected = all.reduce((rows, step) => step(rows), trimmed(l));
    expect(await send(zodWays[way](all), { l })).toEqual({ l: expected });
  });
  await fc.assert(property, runs);
});

test("under Valibot, a row keeps its own id unless another row is just like it", async () => {
  const row = v.object({ n: v.pipe(v.string(), v.trim()), q: v.number() });
  const someSteps = fc.array(fc.constantFrom("filter", "sort", "reverse", "skipFirst"), {
    maxLength: 4,
  });
  const distinctRows = someRows.map((rows) =>
    rows.filter(
      ({ n, q }, at) => at === rows.findIndex((one) => one.n.trim() === n.trim() && one.q === q),
    ),
  );
  const property = fc.asyncProperty(distinctRows, someSteps, async (l, names) => {
    const all = names.map((name) => steps[name]);
    const schema = toStandardJsonSchema(
      v.pipe(v.array(row), ...all.map((step) => v.transform(step))),
    );
    expect(await send(schema, l)).toEqual(all.reduce((rows, step) => step(rows), trimmed(l)));
  });
  await fc.assert(property, runs);
});

const two = [
  { id: 1, q: 1 },
  { id: 2, q: 2 },
];
const list = z.array(z.object({ q: z.number() }));

test("rows that are built anew get their ids by content, and none where that is in doubt", async () => {
  const rebuilt = (change) =>
    list.transform((rows) => rows.map(({ q }) => ({ q: change(q) })).toReversed());
  expect(
    await send(
      rebuilt((q) => q),
      two,
    ),
  ).toEqual(two.toReversed());
  expect(
    await send(
      rebuilt((q) => q + 1),
      two,
    ),
  ).toEqual([{ q: 3 }, { q: 2 }]);
});

test("an added or repeated row gets no id", async () => {
  const schema = list.transform(([, second]) => [{ q: 1 }, second, second]);
  expect(await send(schema, two)).toEqual([{ q: 1 }, { id: 2, q: 2 }, { q: 2 }]);
});

test("a value that is transformed into another row's does not move the ids", async () => {
  const swap = (q) => 3 - q;
  const expected = [
    { id: 1, q: 2 },
    { id: 2, q: 1 },
  ];
  expect(await send(z.array(z.object({ q: z.number().overwrite(swap) })), two)).toEqual(expected);
  const row = v.object({ q: v.pipe(v.number(), v.transform(swap)) });
  expect(await send(toStandardJsonSchema(v.array(row)), two)).toEqual(expected);
});

test("rows are followed in a recursive schema and a union, and a refinement runs once", async () => {
  const isFree = vi.fn(async () => true);
  const tree = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("leaf") }),
    z.object({
      kind: z.literal("fork"),
      kids: z.lazy(() => z.array(tree).overwrite(steps.skipFirst)),
    }),
  ]);
  const kids = [
    { id: 1, kind: "leaf" },
    { id: 2, kind: "leaf" },
  ];
  const sent = await send(z.object({ tree }).refine(isFree), { tree: { kind: "fork", kids } });
  expect(sent).toEqual({ tree: { kind: "fork", kids: [kids[1]] } });
  expect(isFree).toHaveBeenCalledOnce();
});
