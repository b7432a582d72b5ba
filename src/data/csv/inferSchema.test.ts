// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../schema/compile.js";
import { fromCsv } from "./fromCsv.js";
import { inferSchema } from "./inferSchema.js";

async function typeOf(cells: string[], header = "v") {
  const csv = [`n;${header}`, ...cells.map((cell) => `x;${cell}`)].join("\n");
  const schema = await inferSchema(csv);
  expect((await fromCsv(schema, csv)).errors).toEqual([]);
  return schema.fields[1]?.type;
}

test.each([
  [["00420", "12345"], "text"],
  [["12345678901234567890"], "text"],
  [["1", "0", "-7", "N/A"], "integer"],
  [["1,5", "1.200,25"], "number"],
  [["5 €", "7,50 €"], "money"],
  [["Yes", "no"], "checkbox"],
  [["13/04/2027", "4 March 2027"], "date"],
  [["2027-03-04 09:30", "2027-03-04T09:30:00Z"], "datetime"],
  [["9:30", "17:00"], "time"],
  [["a@example.com"], "email"],
  [["https://example.com/a?b=1"], "url"],
  [["+6281234567890"], "phone"],
  [["1.2.10", "1.2.11"], "text"],
  [['"a\nb"'], "textarea"],
  [["open", "paid", "open", "open", "paid", "open"], "select"],
  [[""], "text"],
  [["NO", "SI"], "text"],
  [["NO", "NA"], "text"],
  [["ja", "falso"], "text"],
  [["N", "N"], "text"],
  [["Sí", "No", "N/A"], "checkbox"],
  [["Y", "n"], "checkbox"],
  [["2.2", "2.20", "3.0"], "text"],
  [["40.00", "7.00"], "number"],
  [["1,200,000", "5"], "integer"],
  [["40-12-07", "12-10-33"], "text"],
  [["$5", "€5"], "text"],
  [["₿5"], "text"],
])("cells such as %j are %s, and the file imports", async (cells, type) => {
  expect(await typeOf(cells)).toBe(type);
});

test.each([
  ["¥980", "JPY", 980],
  ["¥1,980", "JPY", 1980],
  ["Rp 12.000", "IDR", 12_000],
  ["R$ 4,90", "BRL", 4.9],
  ["7,50 zł", "PLN", 7.5],
  ["CHF 1'200.50", "CHF", 1200.5],
])("%s is money in %s", async (cell, currency, v) => {
  const csv = `n;v\nx;${cell}`;
  const schema = await inferSchema(csv);
  expect(schema.fields[1]).toMatchObject({ type: "money", currency });
  expect((await fromCsv(schema, csv)).rows).toEqual([{ n: "x", v }]);
});

test("a heading says whether short groups of digits are a version or a date", async () => {
  expect(await typeOf(["3.9", "3.10"], "appVersion")).toBe("text");
  const { fields } = await inferSchema("Paid on\n20-11-25\n30-12-25");
  expect(fields[0]?.type).toBe("date");
});

test.each([
  ["an address", `https://example.com/${"a".repeat(10_000_000)}`],
  ["digits", "1".repeat(10_000_000)],
  ["quotes", `"${'a""'.repeat(3_300_000)}"`],
])("a cell of 10 MB is long text: %s", async (_, cell) => {
  const { fields } = await inferSchema(`n,v\n1,${cell}\n`);
  expect(fields[1]?.type).toBe("textarea");
});

test("digits under a heading that names a code stay text", async () => {
  expect(await typeOf(["10115"], "postalCode")).toBe("text");
});

test("repeated and missing headings get names that the import finds again", async () => {
  const csv = "Report\n\nMail,Mail,\na,b,c\n";
  const { rows } = await fromCsv(await inferSchema(csv), csv);
  expect(rows).toEqual([{ Mail: "a", "Mail 2": "b", "column 3": "c" }]);
});

test("rows give nested fields, lists, nulls and what is required", async () => {
  const rows = [
    { zip: "00420", age: 3, home: { city: "Oslo" }, tags: ["a"], left: null },
    { zip: "7", home: { city: "Bern" }, tags: [], left: "2027-03-04" },
  ];
  expect((await inferSchema(rows)).fields).toEqual([
    { name: "zip", type: "text", required: true },
    { name: "age", type: "integer" },
    {
      name: "home",
      type: "object",
      required: true,
      fields: [{ name: "city", type: "text", required: true }],
    },
    { name: "tags", type: "list", of: { type: "text" } },
    { name: "left", type: "date", nullable: true },
  ]);
});

test("any JSON rows are valid under the config proposed for them", async () => {
  const row = fc.dictionary(
    fc.constantFrom("a", "b.c", "__proto__"),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 3 }), async (rows) => {
    const model = compile(await inferSchema(rows));
    for (const one of rows) expect(await model.validate(one)).toEqual([]);
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
