// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../schema/compile.js";
import { typeContext } from "../../schema/types/context.js";
import { fold } from "../../values/text.js";
import type { Query } from "../query.js";
import { leavesOf } from "../records/leaves.js";
import { fieldColumn } from "./fieldColumn.js";
import { runQuery } from "./runQuery.js";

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
