// @vitest-environment node
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Query } from "../query.js";
import { plainColumn } from "./column.js";
import { sortRows } from "./rowList.js";
import { runQuery } from "./runQuery.js";
import { totalOf } from "./total.js";
import { finish } from "./work.js";

const valuesOf = (rows: object[], query: Query, key = "v", options = {}) =>
  runQuery(rows, query, options).rows.map((row) => Reflect.get(row, key));
const wrap = (values: unknown[]) => values.map((v) => ({ v }));
const by = (ascending: boolean, columnKey = "v"): Query => ({ sort: [{ columnKey, ascending }] });

describe("sorting", () => {
  test("empty values come last in both directions, and zero is not empty", () => {
    const rows = [{ n: null, c: null }, { n: 10, c: "Oslo" }, { n: 0, c: "Bern" }, {}];
    expect(valuesOf(rows, by(true, "n"), "n")).toEqual([0, 10, null, undefined]);
    expect(valuesOf(rows, by(false, "n"), "n")).toEqual([10, 0, null, undefined]);
    expect(runQuery(rows, { search: "osl" })).toEqual({ rows: [rows[1]], total: 1 });
  });

  test("text follows the locale, with numbers in their natural order", () => {
    const rows = wrap(["Zoe", "item 10", "Ärla", "item 9", "adam"]);
    expect(valuesOf(rows, by(true))).toEqual(["adam", "Ärla", "item 9", "item 10", "Zoe"]);
    expect(valuesOf(rows, by(true), "v", { locale: "sv" }).at(-1)).toBe("Ärla");
  });

  test("moments sort by instant, whatever their offsets", () => {
    const moments = ["2025-03-01T09:00:00+05:30", "2025-03-01T04:00:00Z"];
    expect(valuesOf(wrap(moments.toReversed()), by(true))).toEqual(moments);
  });

  test("a first page takes little more than one comparison a row, in any starting order", () => {
    const length = 20_000;
    const orders = [(i: number) => i, (i: number) => -i, (i: number) => (i * 7919) % length];
    for (const order of orders) {
      let comparisons = 0;
      const customSort = (a, b) => (comparisons++, a - b);
      const column = { ...plainColumn("v"), customSort };
      const rows = Array.from({ length }, (_, i) => ({ v: order(i) }));
      finish(sortRows(rows, undefined, [{ column, ascending: true }], "en")).slice(0, 50);
      expect(comparisons).toBeLessThan(length * 1.5);
    }
  });
});

describe("filtering", () => {
  test("search ignores case and accents, and its marks are not a pattern", () => {
    const rows = wrap(["Łódź", "CRÈME", "a.c", "abc"]);
    expect(valuesOf(rows, { search: "lodz" })).toEqual(["Łódź"]);
    expect(valuesOf(rows, { search: " crème " })).toEqual(["CRÈME"]);
    expect(valuesOf(rows, { search: "a.c" })).toEqual(["a.c"]);
  });

  test("a date as the upper bound takes in the whole day", () => {
    const rows = wrap(["2025-03-01T23:59:00Z", "2025-03-02T00:00:00Z", null]);
    const filters = { v: { op: "range", max: "2025-03-01" } } as const;
    expect(valuesOf(rows, { filters })).toEqual(["2025-03-01T23:59:00Z"]);
  });

  test("any of tells 0, '0' and false apart, and looks inside lists", () => {
    const rows = wrap([0, "0", false, [1, 0], []]);
    expect(valuesOf(rows, { filters: { v: { op: "anyOf", values: [0] } } })).toEqual([0, [1, 0]]);
  });

  test("keys may be paths, hold dots, or be named like built-in properties", () => {
    const rows = [{ a: { b: 2 } }, { "a.b": 1 }, { constructor: 5 }];
    expect(runQuery<object>(rows, by(true, "a.b")).rows).toEqual([rows[1], rows[0], rows[2]]);
    const filters = { constructor: { op: "empty" as const, value: false } };
    expect(runQuery<object>(rows, { filters }).rows).toEqual([rows[2]]);
  });
});

test("a sum of cents has no rounding dust", () => {
  const rows = wrap([...Array.from({ length: 10_000 }, () => 0.1), null, "n/a"]);
  const total = (kind) => finish(totalOf(rows, undefined, plainColumn("v").read, kind));
  expect([total("sum"), total("average"), total("count")]).toEqual([1000, 0.1, 10_001]);
});

describe("against a naive filter and sort", () => {
  const words = ["ab", "Ab", "áb", "b2", "b10", "Ćd", "e f", "", null, undefined];
  const table = fc.tuple(fc.integer({ min: 0, max: 3000 }), fc.nat()).map(([length, seed]) => {
    const cells = fc.tuple(fc.constantFrom(...words), fc.option(fc.integer({ min: -99, max: 99 })));
    return fc.sample(cells, { seed, numRuns: length }).map(([t, n], id) => ({ id, t, n }));
  });
  const sorts = fc.uniqueArray(
    fc.record({ columnKey: fc.constantFrom("t", "n"), ascending: fc.boolean() }),
    { selector: (sort) => sort.columnKey },
  );
  const collator = new Intl.Collator("en-US", { numeric: true });
  const plain = (value: unknown) =>
    `${(value as string) ?? ""}`.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

  function naiveSort(rows, sort: { columnKey: string; ascending: boolean }[]) {
    return rows.toSorted((first, second) => {
      for (const { columnKey, ascending } of sort) {
        const [a, b] = [first[columnKey] ?? "", second[columnKey] ?? ""];
        if ((a === "") !== (b === "")) return a === "" ? 1 : -1;
        const order = typeof a === "number" ? a - b : collator.compare(a, b);
        if (order !== 0) return ascending ? order : -order;
      }
      return 0;
    });
  }

  test("any page of any query holds the same rows", () => {
    const extras = fc.record({
      search: fc.constantFrom("", "", "AB", "b1", "7", "c"),
      min: fc.option(fc.integer({ min: -99, max: 50 }), { nil: undefined, freq: 2 }),
      page: fc.integer({ min: 1, max: 40 }),
      perPage: fc.constantFrom(1, 10, 50, 700),
    });
    const property = fc.property(table, sorts, extras, (rows, sort, { min, ...query }) => {
      const matching = rows
        .filter((row) => Object.values(row).some((v) => plain(v).includes(plain(query.search))))
        .filter((row) => min === undefined || (row.n !== null && row.n >= min));
      const start = (query.page - 1) * query.perPage;
      expect(runQuery(rows, { ...query, sort, filters: { n: { op: "range", min } } })).toEqual({
        total: matching.length,
        rows: naiveSort(matching, sort).slice(start, start + query.perPage),
      });
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("pages read one after another, in any order, agree with one full sort", () => {
    const reads = fc.array(fc.tuple(fc.nat(3000), fc.nat(300)), { minLength: 5 });
    const property = fc.property(table, sorts, reads, (rows, sort, stretches) => {
      const steps = sort.map((step) => ({ ...step, column: plainColumn(step.columnKey) }));
      const list = finish(sortRows(rows, undefined, steps, "en-US"));
      const expected = naiveSort(rows, sort).map(({ id }) => id);
      for (const [start, size] of [...stretches, [0, rows.length] as const]) {
        const ids = list.slice(start, start + size).map(({ id }) => id);
        expect(ids).toEqual(expected.slice(start, start + size));
      }
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });
});
