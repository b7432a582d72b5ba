// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeRecords, type Clash, type Side } from "./merge.js";

type DataRecord = Record<string, unknown>;

function merge(base: DataRecord, mine: DataRecord, theirs: DataRecord, side: Side = "mine") {
  const clashes: Clash[] = [];
  const record = mergeRecords({ base, mine, theirs }, (clash) => {
    clashes.push(clash);
    return side;
  });
  return { record, clashes };
}

test("changes to different fields are both kept, at any depth, removals too", () => {
  const base = { version: 3, title: "A", price: 5, note: "x", ship: { city: "Oslo", zip: "1" } };
  const mine = { version: 3, title: "B", price: 5, ship: { city: "Bern", zip: "1" } };
  const theirs = { ...base, version: 4, price: 6, ship: { city: "Oslo", zip: "2" } };
  expect(merge(base, mine, theirs)).toStrictEqual({
    record: { version: 4, title: "B", price: 6, ship: { city: "Bern", zip: "2" } },
    clashes: [],
  });
});

test("one field changed by both is a clash, and so is a removal against a change", () => {
  const { record, clashes } = merge(
    { a: 1, b: 1, c: 1 },
    { a: 2, c: 2 },
    { a: 3, b: 3, c: 2 },
    "theirs",
  );
  expect(clashes).toEqual([
    { path: ["a"], mine: 2, theirs: 3 },
    { path: ["b"], mine: undefined, theirs: 3 },
  ]);
  expect(record).toEqual({ a: 3, b: 3, c: 2 });
});

test("list items with ids merge while nobody adds, removes or moves one", () => {
  const lines = (...quantities: number[]) => ({
    lines: quantities.map((qty, id) => ({ id, qty })),
  });
  expect(merge(lines(1, 1), lines(2, 1), lines(1, 3))).toEqual({
    record: lines(2, 3),
    clashes: [],
  });
  expect(merge(lines(1, 1), lines(2, 1), lines(1)).clashes).toHaveLength(1);
  expect(
    merge({ tags: ["a", "b"] }, { tags: ["x", "b"] }, { tags: ["a", "y"] }).clashes,
  ).toHaveLength(1);
});

test("rows without ids merge when each was changed by one side only", () => {
  const lines = (...quantities: number[]) => ({ lines: quantities.map((qty) => ({ qty })) });
  expect(merge(lines(1, 2), lines(5, 2), lines(1, 6))).toEqual({
    record: lines(5, 6),
    clashes: [],
  });
  const { clashes } = merge(lines(1, 2), lines(2, 1), lines(1, 6));
  expect(clashes.map(({ path }) => path)).toEqual([["lines"]]);
});

test("a key named __proto__ is merged as data", () => {
  const { record } = merge({}, JSON.parse('{"__proto__":{"admin":true}}'), { a: 1 });
  expect(JSON.stringify(record)).toBe('{"a":1,"__proto__":{"admin":true}}');
});

test("a stored copy of a file is no change", () => {
  const file = () => new File(["abc"], "a.txt", { lastModified: 1 });
  expect(merge({ scan: file() }, {}, { scan: file() })).toStrictEqual({ record: {}, clashes: [] });
});

test("swapping the two sides, and the choice with them, gives the same record", () => {
  const leaf = fc.constantFrom<unknown>(0, 1, "", null, false, [1]);
  const key = fc.constantFrom("a", "b", "c");
  const record = fc.dictionary(key, fc.oneof(leaf, fc.dictionary(key, leaf)));
  const property = fc.property(record, record, record, (base, one, other) => {
    expect(merge(base, one, other, "mine").record).toEqual(
      merge(base, other, one, "theirs").record,
    );
    expect(merge(base, one, base)).toEqual({ record: one, clashes: [] });
  });
  fc.assert(property, { seed: 29, numRuns: 500 });
});
