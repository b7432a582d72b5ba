// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../schema/compile.js";
import { typeContext } from "../../schema/types/context.js";
import { fold } from "../../values/text.js";
import type { Query } from "../query.js";
import { leavesOf } from "../records/leaves.js";
import { fieldColumn } from "./fieldColumn.js";
import { runAggregate, runQuery } from "./runQuery.js";

function run(field: object, values: unknown[], query: Query) {
  const schema = { fields: [{ name: "v", ...field }] };
  return runQuery(
    values.map((v) => ({ v })),
    query,
    { schema },
  ).rows.map(({ v }) => v);
}
const ascending = { sort: [{ columnKey: "v", ascending: true }] };

const instants = fc.date({
  min: new Date("1950-01-01"),
  max: new Date("2040-01-01"),
  noInvalidDate: true,
});
const cents = fc.integer({ min: -1e9, max: 1e9 }).map((count) => count / 100);

test.each([
  [{ type: "money", currency: "EUR" }, fc.oneof(cents, fc.integer())],
  [{ type: "number" }, cents],
  [{ type: "number", step: 0.01 }, fc.oneof(cents, fc.integer())],
  [{ type: "date" }, instants.map((date) => date.toISOString().slice(0, 10))],
  [{ type: "datetime", timezone: "America/New_York" }, instants.map((date) => date.toISOString())],
  [{ type: "datetime", offset: "+05:30" }, instants],
])("any part of what %j shows finds its value, and nothing else does", (field, values) => {
  const [leaf] = leavesOf(compile({ fields: [{ name: "v", ...field }] }).root);
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "ja-JP", "ar-EG");
  const property = fc.property(
    locales,
    values,
    values,
    fc.nat(30),
    fc.integer({ min: 1, max: 12 }),
    (locale, value, other, start, length) => {
      const { format, matcher } = fieldColumn(leaf!, typeContext({ locale, timezone: "UTC" }));
      const needle = fold(format(value))
        .slice(start, start + length)
        .trim();
      if (needle === "") return;
      const matches = matcher(needle);
      expect(matches?.(value)).toBe(true);
      if (field.type === "datetime")
        expect(matches?.(other)).toBe(fold(format(other)).includes(needle));
    },
  );
  fc.assert(property, { seed: 7, numRuns: 400 });
});

test("numbers, dates and phones are also found as they are stored or dialled", () => {
  expect(run({ type: "number" }, [1200.5, 12], { search: "1200.5" })).toEqual([1200.5]);
  expect(run({ type: "date" }, ["2025-03-01", "2025-04-01"], { search: "2025-03" })).toEqual([
    "2025-03-01",
  ]);
  expect(run({ type: "phone" }, ["+6281234567890", "+4930123"], { search: "812 3456-78" })).toEqual(
    ["+6281234567890"],
  );
});

test("a column's order comes from its kind, and a value of the wrong type goes after the rest", () => {
  expect(run({ type: "number" }, [null, "n/a", 10, 9], ascending)).toEqual([9, 10, "n/a", null]);
  expect(run({ type: "time" }, ["09:00:00Z", "10:00:00+02:00"], ascending)[0]).toBe(
    "10:00:00+02:00",
  );
});

test("a day as a bound is that day in the field's zone", () => {
  const moments = ["2025-02-28T17:00:00Z", "2025-03-01T16:59:59.900Z", "2025-03-01T17:00:00Z"];
  const filters = { v: { op: "range", min: "2025-03-01", max: "2025-03-01" } } as const;
  expect(run({ type: "datetime", timezone: "Asia/Jakarta" }, moments, { filters })).toEqual(
    moments.slice(0, 2),
  );
});

test("no search, filter or sort gives a secret away", () => {
  const secrets = ["b", "a"];
  expect(run({ type: "password" }, secrets, { search: "a" })).toEqual([]);
  expect(
    run({ type: "password" }, secrets, { filters: { v: { op: "anyOf", values: ["a"] } } }),
  ).toEqual([]);
  expect(run({ type: "password" }, secrets, ascending)).toEqual(secrets);
  const nested = { type: "list", of: { fields: [{ name: "key", type: "password" }] } };
  expect(run(nested, [[{ key: "abc" }]], { search: "abc" })).toEqual([]);
});

test.each([
  [{ name: "kg", type: "number", step: 0.1 }, 21, "21.0"],
  [{ name: "kg", type: "number", step: 0.25 }, 1200.5, "1,200.50"],
  [{ name: "kg", type: "number", step: 0.1 }, 2.125, "2.125"],
  [{ name: "kg", type: "number", step: 1e-9 }, 21, "21"],
  [{ name: "year", type: "integer" }, 1999, "1999"],
  [{ name: "birthYear", type: "integer" }, 1999, "1999"],
  [{ name: "year_built", type: "integer" }, 1999, "1999"],
  [{ name: "yearlyVisits", type: "integer" }, 1999, "1,999"],
])("%j shows %d as %s", (field, value, text) => {
  const [leaf] = leavesOf(compile({ fields: [field] }).root);
  expect(fieldColumn(leaf!, typeContext({ locale: "en-US" })).format(value)).toBe(text);
});

test("decimals that arrive as text are sorted, filtered, shown and added as numbers", () => {
  const money = { type: "money", currency: "USD" };
  const values = ["1200.50", "99.00", 5, "-0.5", "n/a"];
  expect(run(money, values, ascending)).toEqual(["-0.5", 5, "99.00", "1200.50", "n/a"]);
  expect(run(money, values, { filters: { v: { op: "range", min: 50 } } })).toEqual([
    "1200.50",
    "99.00",
  ]);
  expect(run(money, values, { filters: { v: { op: "anyOf", values: [99] } } })).toEqual(["99.00"]);
  expect(run(money, values, { search: "$1,200.5" })).toEqual(["1200.50"]);
  const rows = values.map((v) => ({ v }));
  expect(runAggregate(rows, { totals: { v: "sum" } })[0]?.totals).toEqual({ v: 1304 });

  const [leaf] = leavesOf(compile({ fields: [{ name: "v", ...money }] }).root);
  const { format } = fieldColumn(leaf!, typeContext({ locale: "en-US" }));
  expect(["99.5", "9007199254740993.01"].map(format)).toEqual(["$99.50", "9007199254740993.01"]);
});

test.each([
  ["2027-03", [0, 1]],
  ["2027-03-01", [0]],
  ["2027-03-01 03:00", [0]],
  ["2027-03-01T04", []],
  ["2027-04", [2]],
  ["2027-03-31T17:00:00Z", [2]],
])("searching %s finds moments by their time in the field's zone", (search, found) => {
  const moments = ["2027-02-28T20:00:00Z", new Date("2027-03-15"), "2027-03-31T17:00:00Z"];
  expect(run({ type: "datetime", timezone: "Asia/Jakarta" }, moments, { search })).toEqual(
    found.map((index) => moments[index]),
  );
});

test("a reference is found by its id as a number or as text", () => {
  const reference = { type: "reference", resource: "people" };
  const anyOf = (value: unknown): Query => ({ filters: { v: { op: "anyOf", values: [value] } } });
  expect(run(reference, [1, "1", "01", 2], anyOf("1"))).toEqual([1, "1"]);
  expect(run(reference, [1, "1", "01", 2], anyOf(1))).toEqual([1, "1"]);
  expect(run({ ...reference, multiple: true }, [[2, 1], [3]], anyOf("1"))).toEqual([[2, 1]]);
});
