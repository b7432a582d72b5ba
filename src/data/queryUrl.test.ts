// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { queryFromParams, queryToParams } from "./queryUrl.js";

test("a query reads well in a URL", () => {
  const params = queryToParams({
    page: 2,
    search: "oslo",
    sort: [{ columnKey: "age", ascending: false }],
    filters: { age: { op: "range", min: 18 }, plan: { op: "anyOf", values: ["team", 2] } },
  });
  expect(String(params)).toBe(
    "page=2&search=oslo&sort=-age&min.age=18&anyOf.plan=team&anyOf.plan=2",
  );
});

test("an app's own parameters are kept, and the last query's are replaced", () => {
  expect(String(queryToParams({ search: "b" }, "?tab=open&page=4&is.paid=true"))).toBe(
    "tab=open&search=b",
  );
});

test("what makes no sense in an edited URL is left out", () => {
  const text = "?page=-1&perPage=abc&sort=&is.paid=maybe&min.age=&max.age=[1]&search=x";
  expect(queryFromParams(text)).toEqual({ search: "x" });
  expect(queryFromParams("?queryVersion=2&page=3")).toEqual({});
});

test("every query comes back from its URL with the same values and types", () => {
  const key = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.constantFrom("-a", "+a", "a.b", "__proto__"),
  );
  const scalar = fc.oneof(fc.string({ minLength: 1 }), fc.integer(), fc.constantFrom("1", "null"));
  const filter = fc.oneof(
    fc.record({ op: fc.constant("contains"), value: fc.string({ minLength: 1 }) }),
    fc.record(
      { op: fc.constant("range"), min: scalar, max: scalar },
      { requiredKeys: ["op", "max"] },
    ),
    fc.record({
      op: fc.constant("anyOf"),
      values: fc.array(fc.oneof(scalar, fc.constantFrom(null, false, "", { a: 1 })), {
        minLength: 1,
      }),
    }),
    fc.record({ op: fc.constantFrom("is", "empty"), value: fc.boolean() }),
  );
  const query = fc.record(
    {
      page: fc.integer({ min: 2 }),
      perPage: fc.integer({ min: 1 }),
      search: fc.string({ minLength: 1, unit: "grapheme" }),
      sort: fc.array(fc.record({ columnKey: key, ascending: fc.boolean() }), { minLength: 1 }),
      filters: fc.dictionary(key, filter, { minKeys: 1 }),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(query, (value) => {
    expect(queryFromParams(String(queryToParams(value)))).toEqual(value);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
