// @vitest-environment node
import "fake-indexeddb/auto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../schema/compile.js";
import { indexedDbProvider } from "../providers/local/indexedDbProvider.js";
import { memoryProvider } from "../providers/local/memoryProvider.js";
import type { GroupBy } from "../query.js";
import { queryFromParams, queryToParams } from "../queryUrl.js";
import { runAggregate, runQuery } from "./runQuery.js";

const schema = compile({
  fields: [
    { name: "team" },
    { name: "fee", type: "number" },
    { name: "at", type: "datetime", timezone: "America/New_York" },
    { name: "owner", type: "reference", resource: "people" },
    { name: "tags", type: "tags" },
    { name: "pin", type: "pin" },
  ],
});

const rowsOf = fc.array(
  fc.record({
    team: fc.constantFrom("a", "b", "c", "", null, undefined),
    fee: fc.option(fc.integer({ min: -4, max: 4 })),
    // The hours around two new years and a change of the clocks.
    at: fc.option(
      fc
        .tuple(fc.constantFrom("2026-01-01", "2026-11-01", "2027-01-01"), fc.nat(47))
        .map(([day, hour]) => new Date(Date.parse(day) + hour * 3_600_000).toISOString()),
    ),
  }),
  { maxLength: 300, size: "max" },
);
const levels = fc.shuffledSubarray<GroupBy>([
  "team",
  "fee",
  "at",
  { columnKey: "at", unit: "month" },
  { columnKey: "at", unit: "year" },
]);
const newYork = new Intl.DateTimeFormat("sv", { timeZone: "America/New_York" });

function naiveKey(row, level) {
  const value = row[level.columnKey ?? level];
  if (value === "" || value == null) return null;
  if (level === "team" || level === "fee") return value;
  return newYork.format(new Date(value)).slice(0, { month: 7, year: 4 }[level.unit] ?? 10);
}

function naiveOrder(a, b, sign = 1) {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  return a < b ? -sign : sign;
}

test("groups, their totals and the order of their rows agree with a naive implementation", () => {
  const property = fc.property(rowsOf, levels, fc.boolean(), (given, groupBy, ascending) => {
    const rows = given.map((row, id) => ({ ...row, id }));
    const filters = { fee: { op: "range", min: -3 } } as const;
    const keyed = rows
      .filter(({ fee }) => fee !== null && fee >= -3)
      .map((row) => ({ row, keys: groupBy.map((level) => naiveKey(row, level)) }));
    const byKeys = (feeSign: number) => (a, b) =>
      groupBy
        .map((level, at) => naiveOrder(a.keys[at], b.keys[at], level === "fee" ? feeSign : 1))
        .find(Boolean) ?? 0;

    const groups = new Map<string, number[]>(groupBy.length === 0 ? [["[]", []]] : []);
    for (const { row, keys } of keyed.toSorted(byKeys(1))) {
      groups.set(JSON.stringify(keys), [...(groups.get(JSON.stringify(keys)) ?? []), row.fee!]);
    }
    const totals = { fee: "sum", id: "count" } as const;
    expect(runAggregate(rows, { filters, groupBy, totals }, { schema })).toEqual(
      [...groups].map(([keys, fees]) => ({
        keys: JSON.parse(keys),
        count: fees.length,
        totals: { id: fees.length, ...(fees.length > 0 && { fee: fees.reduce((a, b) => a + b) }) },
      })),
    );

    const sign = ascending ? 1 : -1;
    const sort = [{ columnKey: "fee", ascending }];
    const expected = keyed.toSorted(
      (a, b) => byKeys(sign)(a, b) || naiveOrder(a.row.fee, b.row.fee, sign),
    );
    expect(runQuery(rows, { filters, groupBy, sort }, { schema }).rows).toEqual(
      expected.map(({ row }) => row),
    );
    expect(queryFromParams(queryToParams({ groupBy }, "groupBy=old")).groupBy ?? []).toEqual(
      groupBy,
    );
  });
  fc.assert(property, { seed: 16, numRuns: 80 });
});

test.each([
  ["fee", ["5.00", 5, "5"], [3]],
  ["owner", [1, "1", "01"], [2, 1]],
  ["team", [1, "1"], [1, 1]],
  ["tags", [["a", "b"], ["b", "a"], ["a"], []], [1, 2, 1]],
  ["pin", ["1234", "9999"], [2]],
])("%s of %j makes groups of %j", (key, values, counts) => {
  const rows = values.map((value) => ({ [key]: value }));
  expect(runAggregate(rows, { groupBy: [key] }, { schema }).map(({ count }) => count)).toEqual(
    counts,
  );
});

const seed = {
  orders: [
    { id: 1, on: "2027-03-01", fee: "1.50" },
    { id: 2, on: "2027-03-31", fee: 2 },
    { id: 3, fee: 4 },
  ],
};

test.each([
  ["memory", memoryProvider(seed)],
  ["IndexedDB", indexedDbProvider({ seed })],
])("the %s provider aggregates what it holds now", async (_, provider) => {
  await provider.remove("orders", 3);
  await provider.create("orders", { fee: 8 });
  const groupBy = [{ columnKey: "on", unit: "month" }] as const;
  expect(await provider.aggregate("orders", { groupBy, totals: { fee: "sum" } })).toEqual([
    { keys: ["2027-03"], count: 2, totals: { fee: 3.5 } },
    { keys: [null], count: 1, totals: { fee: 8 } },
  ]);
});
