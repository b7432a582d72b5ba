// @vitest-environment node
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { fromCsv } from "./fromCsv.js";
import { toCsv, toCsvBlob } from "./toCsv.js";

const lines = (csv: string) => csv.slice(1).trimEnd().split("\r\n");
const bytes = (text: string) => new TextEncoder().encode(text);

const ledger = {
  type: "object",
  properties: {
    zip: { type: "string" },
    delta: { type: "number" },
    ok: { type: "boolean" },
    note: { type: "string" },
  },
};

test("an export comes back whole, and a spoiled cell is named by row and column", async () => {
  const rows = Array.from({ length: 1500 }, (_, i) => ({
    zip: `${i}`,
    delta: i / 8,
    ok: true,
    note: "n",
  }));
  rows[0] = { zip: "00420", delta: -7, ok: false, note: "=1+1" };
  rows[1] = { zip: "1", delta: 1, ok: true, note: 'He said "hi",\nin Łódź' };
  const csv = toCsv(ledger, rows);
  expect(csv.startsWith("\ufeffZip,Delta,Ok,Note\r\n00420,-7,false,'=1+1\r\n")).toBe(true);
  expect(await fromCsv(ledger, bytes(csv))).toMatchObject({ rows, errors: [] });

  const spoiled = await fromCsv(ledger, bytes(csv.replace("\n800,100,", "\n800,lots,")));
  expect(spoiled.rows).toEqual(rows.toSpliced(800, 1));
  expect(spoiled.errors).toEqual([
    { row: 802, column: "Delta", name: "delta", message: "“lots” can’t be read. Enter a number" },
  ]);
  expect(spoiled.rejected).toEqual([{ row: 802, cells: ["800", "lots", "true", "n"] }]);
});

test.each(["=A1", "+1", "-1", "@SUM(1)", "\t1", " =1", "＝1", "=1\n+2"])(
  "%j stays text in a spreadsheet, as a value and as a heading",
  (text) => {
    const csv = toCsv({ fields: [{ name: "a", label: text }] }, [{ a: text }]);
    expect(csv.split(`'${text}`)).toHaveLength(3);
  },
);

test.each([
  ["a;=3+3;b", "a;'=3+3;b"],
  ["a\t@SUM(A1)", "a\t'@SUM(A1)"],
  ["a|+A1*2", "a|'+A1*2"],
  ["a\n-1+cmd|x", "a\n'-1+cmd|x"],
  ["a,'=1", "a,''=1"],
  ["1, -2; +3\n- milk, @ann", "1, -2; +3\n- milk, @ann"],
])("%j stays text in a spreadsheet that splits at another separator", async (note, written) => {
  const csv = toCsv(ledger, [{ zip: "1", note }]);
  expect(csv).toContain(`"${written}"`);
  expect((await fromCsv(ledger, csv)).rows).toEqual([{ zip: "1", note }]);
});

test("three decimals read back as decimals, in any currency and locale", async () => {
  const fields = [
    { name: "rate", type: "money", currency: "IDR" },
    { name: "weight", type: "number" },
  ];
  const rows = [{ rate: 1.125, weight: 2.375 }];
  for (const locale of ["en-US", "de-DE"]) {
    const csv = toCsv({ fields }, rows, { locale });
    expect((await fromCsv({ fields }, csv, { locale })).rows).toEqual(rows);
  }
});

test("a value nested past the limit is refused by name, in writing and in reading", async () => {
  const schema = { properties: { tree: { type: "array" } } };
  const text = "[".repeat(20_000) + "]".repeat(20_000);
  expect(() => toCsv(schema, [{ tree: JSON.parse(text) }])).toThrow(/Tree.*more than 200 levels/);
  const { errors } = await fromCsv(schema, `tree\n${text}`);
  expect(errors).toMatchObject([{ row: 2, message: expect.stringMatching(/200 levels/) }]);
});

test("a file is the same text, written in turns that can be stopped", async () => {
  const rows = Array.from({ length: 1200 }, (_, delta) => ({ delta }));
  const file = await toCsvBlob(ledger, rows);
  expect(new Uint8Array(await file.arrayBuffer())).toEqual(bytes(toCsv(ledger, rows)));

  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 50));
  const controller = new AbortController();
  const onProgress = vi.fn(() => controller.abort());
  const stopped = toCsvBlob(ledger, rows, { signal: controller.signal, onProgress });
  await expect(stopped).rejects.toThrow(/abort/);
  expect(onProgress).toHaveBeenCalledOnce();
  clock.mockRestore();
});

test("secrets are never written, even when asked for or inside a list", () => {
  const secret = { name: "pass", type: "password" };
  const keys = { name: "keys", type: "list", of: { fields: [{ name: "id" }, secret] } };
  const schema = { fields: [{ name: "user" }, secret, keys] };
  const rows = [{ user: "u", pass: "hunter2", keys: [{ id: "k", pass: "hunter2" }] }];
  expect(lines(toCsv(schema, rows))).toEqual(["User,Keys", 'u,"[{""id"":""k""}]"']);
  expect(lines(toCsv(schema, rows, { columns: ["pass", "user"] }))).toEqual(["User", "u"]);
});

test("a query picks and orders the rows, whatever its page", () => {
  const rows = [3, 1, 20, 2].map((delta) => ({ delta }));
  const query = {
    page: 2,
    perPage: 1,
    sort: [{ columnKey: "delta", ascending: false }],
    filters: { delta: { op: "range", max: 3 } },
  } as const;
  const csv = toCsv(ledger, rows, { query, columns: ["delta"], headers: "names" });
  expect(lines(csv)).toEqual(["delta", "3", "2", "1"]);
});

test("Zod dates come back as the same Dates, inside lists too", async () => {
  const schema = z.object({ at: z.date(), log: z.array(z.object({ at: z.date() })) });
  const rows = [{ at: new Date(1e12), log: [{ at: new Date(2e12) }] }];
  expect(await fromCsv(schema, toCsv(schema, rows))).toMatchObject({ rows, errors: [] });
});

test("a field that only a condition declares is written and read", async () => {
  const schema = JSON.parse(`{
    "properties": { "pro": { "type": "boolean" } },
    "if": { "properties": { "pro": { "const": true } }, "required": ["pro"] },
    "then": { "properties": { "seats": { "type": "integer" } } }
  }`);
  const rows = [{ pro: true, seats: 3 }, { pro: false }];
  expect((await fromCsv(schema, toCsv(schema, rows))).rows).toEqual(rows);
});

test("an object whose columns can't hold every value is written whole", async () => {
  const object = { type: "object", properties: { main: { type: "string", default: "x" } } };
  const properties = {
    target: { anyOf: [{ type: "string" }, object] },
    notes: { ...object, additionalProperties: { type: "number" } },
  };
  const schema = { properties: { build: { type: "object", properties } } };
  const rows = [
    { build: { target: "web", notes: { main: "a", extra: 1 } } },
    { build: { target: { main: "b" } } },
  ];
  expect(await fromCsv(schema, toCsv(schema, rows))).toMatchObject({ rows, errors: [] });
});

test("any valid rows come back the same, with any delimiter and decimal mark", async () => {
  const city = { name: "city" };
  const choices = [0, "0", false, "", "a, b"];
  const options = choices.map((value) => ({ label: value === "a, b" ? value : "Same", value }));
  const schema = {
    fields: [
      { name: "id", type: "integer", required: true },
      { name: "text" },
      { name: "a.b" },
      { name: "amount", type: "number", nullable: true },
      { name: "on", type: "switch" },
      { name: "due", type: "date" },
      { name: "at", type: "datetime", timezone: "Asia/Jakarta" },
      { name: "phone", type: "phone" },
      { name: "pick", type: "select", options },
      { name: "picks", type: "multiselect", options },
      { name: "owner", type: "reference", resource: "users" },
      { name: "tags", type: "list", of: { type: "text" } },
      { name: "sizes", type: "list", of: { type: "number" } },
      { name: "home", fields: [city] },
      { name: "work", fields: [city] },
    ],
  };
  const pieces = fc.constantFrom(..."\"',;\t\r\n =-+a1é|".split(""), "\r\n", "null", '="0"');
  const text = fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: "grapheme" }));
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
    fc.integer({ min: -99999, max: 99999 }).map((value) => value / 1000),
  );
  const row = fc.record(
    {
      id: fc.integer(),
      text,
      "a.b": text,
      amount: fc.option(number),
      on: fc.boolean(),
      due: fc.constant("2025-03-01"),
      at: fc.constantFrom("2025-03-01T09:00:00+05:30", "2025-03-01T09:00:00.123456Z"),
      phone: fc.constant("+6281234567890"),
      pick: fc.constantFrom(...choices),
      picks: fc.subarray(choices),
      owner: fc.oneof(fc.integer(), fc.constantFrom("7", "u-7", "007")),
      tags: fc.array(text, { maxLength: 3 }),
      sizes: fc.array(number, { maxLength: 3 }),
      home: fc.record({ city: text }),
      work: fc.record({ city: text }),
    },
    { requiredKeys: ["id", "amount"], noNullPrototype: true },
  );
  const style = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t"),
    decimal: fc.constantFrom(".", ","),
  });
  const property = fc.asyncProperty(
    fc.array(row, { maxLength: 4 }),
    style,
    async (rows, written) => {
      const result = await fromCsv(schema, bytes(toCsv(schema, rows, written)));
      expect(result.errors).toEqual([]);
      expect(result.rows).toEqual(rows);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

test("a long file whose cells hold line breaks comes back whole", async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => ({
    zip: `${i}`,
    note: 'a\r\n"b"\r'.repeat(i % 40),
  }));
  rows[5]!.note = "x\n".repeat(150_000);
  const result = await fromCsv(ledger, toCsv(ledger, rows));
  expect(result.rows).toEqual(rows);
  expect(result.rowNumbers.at(-1)).toBe(3001);
});
