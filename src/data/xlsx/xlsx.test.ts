// @vitest-environment node
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { inferSchema } from "../csv/inferSchema.js";
import { fromXlsx } from "./fromXlsx.js";
import { toXlsx } from "./toXlsx.js";

const saved = readFileSync(new URL("fixtures/libreoffice.xlsx", import.meta.url));
const sheetPath = "xl/worksheets/sheet1.xml";
const partsOf = async (file: Blob) => unzipSync(new Uint8Array(await file.arrayBuffer()));

async function read(source: Uint8Array, options = {}) {
  const schema = await inferSchema(source, options);
  return { ...schema, ...(await fromXlsx(schema, source, options)) };
}

describe("a workbook that LibreOffice saved", () => {
  test("gives typed rows from under a title and merged headings, without its total", async () => {
    const { fields, rows, errors, omitted, format } = await read(saved);
    expect(errors).toEqual([]);
    expect(rows[0]).toEqual({
      Item: "Kettle",
      "Ship to / Zip": "01067",
      "Ship to / Town": "Dresden",
      Qty: 3,
      Price: 1.1,
      Sum: 3.3,
      Day: "2027-03-04",
      Time: "09:30",
      Paid: true,
    });
    expect(rows.slice(1)).toMatchObject([{ Item: "=Teapot 🫖", Sum: 2500, Paid: false }]);
    expect(fields[4]).toMatchObject({ type: "money", currency: "EUR" });
    expect(omitted.map(({ reason }) => reason)).toEqual(["title", "empty", "header", "total"]);
    expect(format).toEqual({ sheet: "Orders", sheets: ["Orders", "Stock"], headerRow: 4 });
  });

  test("merged headings lead to nested fields, or to plain ones", async () => {
    const nested = { fields: [{ name: "shipTo", fields: [{ name: "town" }] }, { name: "zip" }] };
    const { rows } = await fromXlsx(nested, saved);
    expect(rows[0]).toEqual({ shipTo: { town: "Dresden" }, zip: "01067" });
  });

  test("the sheet is the one that matches, or the one that is named", async () => {
    const fields = [{ name: "code" }, { name: "weight", type: "number" }, { name: "share" }];
    // A cell that is a number has no decimal mark to choose.
    const { rows, errors } = await fromXlsx({ fields }, saved, { decimal: "," });
    expect(rows).toEqual([{ code: "007", weight: 1.125, share: "0.25" }]);
    expect(errors).toMatchObject([{ row: 3, message: expect.stringContaining("#DIV/0!") }]);
    expect((await read(saved, { sheet: "Lists" })).rows).toEqual([{ Unit: "kg" }]);
    await expect(read(saved, { sheet: "Sales" })).rejects.toThrow("Its sheets are: Orders, Stock");
  });

  test("an amount in another currency is refused", async () => {
    const schema = { fields: [{ name: "price", type: "money", currency: "USD" }] };
    expect((await fromXlsx(schema, saved)).errors[0]?.message).toMatch(/€1\.1/);
  });
});

/** A workbook with the heading "v" over these cells. Style 4 is a date's. */
async function withCells(cells: string[], { workbook = "", after = "" } = {}) {
  const dated = { fields: [{ name: "v", type: "date" }] };
  const parts = await partsOf(await toXlsx(dated, [{ v: "2027-03-04" }]));
  const rows = ['<x:c t="str"><x:v>v</x:v></x:c>', ...cells].map(
    (cell) => `<x:row>${cell}</x:row>`,
  );
  const sheet = `<x:worksheet xmlns:x="x"><x:sheetData>${rows.join("")}</x:sheetData>${after}</x:worksheet>`;
  const main = strFromU8(parts["xl/workbook.xml"]!).replace("<bookViews>", `${workbook}$&`);
  return zipSync({ ...parts, [sheetPath]: strToU8(sheet), "xl/workbook.xml": strToU8(main) });
}

describe("cells as other programs write them", () => {
  test.each([
    ['<c s="4"><v>46450</v></c>', "2027-03-04"],
    ['<c s="4"><v>59</v></c>', "1900-02-28"],
    ['<c t="d"><v>2027-03-04T00:00:00Z</v></c>', "2027-03-04"],
    ["<c><v>1.1000000000000001</v></c>", 1.1],
    ["<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>", 0.3],
    [
      '<c t="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></is></c>',
      "東京",
    ],
    ['<c t="inlineStr"><is><t>&#x1F375; &amp;amp;_x000D_x</t></is></c>', "🍵 &amp;\rx"],
  ])("%s is %j", async (cell, v) => {
    expect((await read(await withCells([cell]))).rows).toEqual([{ v }]);
  });

  test("dates may count from 1904", async () => {
    const workbook = '<workbookPr date1904="1"/>';
    const file = await withCells(['<c s="4"><v>44988</v></c>'], { workbook });
    expect((await read(file)).rows).toEqual([{ v: "2027-03-04" }]);
  });

  test("a formula with no saved value is an error", async () => {
    const { errors } = await read(await withCells(["<c><f>1+1</f><v></v></c>"]));
    expect(errors).toMatchObject([{ row: 2, message: expect.stringMatching(/no saved value/) }]);
  });

  test("text that is merged down belongs to each of its rows", async () => {
    const cells = ['<c t="str"><v>North</v></c><c><v>1</v></c>', "<c/><c><v>2</v></c>"];
    const after = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>';
    const { values } = Object;
    expect((await read(await withCells(cells, { after }))).rows.map(values)).toEqual([
      ["North", 1],
      ["North", 2],
    ]);
  });
});

describe("what is refused", () => {
  const schema = { fields: [{ name: "item" }] };
  const compound = (stream: string) => {
    const bytes = Buffer.alloc(2048);
    bytes.write("d0cf11e0a1b11ae1", "hex");
    bytes.write(stream, 1152, "utf16le");
    return bytes;
  };
  const stored = Buffer.from(zipSync(unzipSync(saved), { level: 0 }));
  const altered = Buffer.from(stored.toString("latin1").replace(">1250<", ">9250<"), "latin1");
  /** The sheet, with another unpacked size in the archive's directory. */
  const claiming = (size: number) => {
    const bytes = Buffer.from(saved);
    bytes.writeUInt32LE(size, bytes.lastIndexOf(sheetPath) - 22);
    return bytes;
  };

  test.each([
    ["an old workbook", compound("Workbook"), /old Office format, such as \.xls/],
    ["an encrypted one", compound("EncryptedPackage"), /encrypted/],
    ["a truncated one", saved.subarray(0, 3000), /damaged/],
    ["one with a changed byte", altered, /damaged/],
    ["one that unpacks to too much", claiming(300_000_000), /more than 250 MB/],
    ["one that unpacks to more than it says", claiming(100), /damaged/],
    ["another archive", zipSync({ "a.txt": strToU8("a") }), /not an Excel workbook/],
    ["a CSV file", strToU8("item\na"), /not an Excel workbook/],
  ])("%s", async (_, bytes, cause) => {
    const { rows, errors } = await fromXlsx(schema, bytes);
    expect([rows, errors]).toMatchObject([[], [{ row: 0, message: expect.stringMatching(cause) }]]);
  });

  test("text that no cell can hold", async () => {
    await expect(toXlsx(schema, [{ item: "a".repeat(40_000) }])).rejects.toThrow(/Item.*32,767/);
  });
});

describe("writing", () => {
  const options = [
    { label: "Team plan", value: 1 },
    { label: "2", value: 2 },
  ];
  const schema = {
    fields: [
      { name: "id", type: "integer", required: true },
      { name: "text" },
      { name: "amount", type: "number" },
      { name: "price", type: "money", currency: "BRL" },
      { name: "on", type: "switch" },
      { name: "due", type: "date" },
      { name: "at", type: "datetime", timezone: "Europe/Berlin" },
      { name: "time", type: "time" },
      { name: "plan", type: "select", options },
      { name: "tags", type: "list", of: { type: "text" } },
      { name: "owner", type: "reference", resource: "users" },
      { name: "pass", type: "password" },
    ],
  };

  test("cells are typed, under a frozen header, in columns that fit", async () => {
    const row = { id: 7, text: "=007 and twenty more", price: 4.5, on: true, due: "2027-03-04" };
    const parts = await partsOf(
      await toXlsx(schema, [{ ...row, pass: "hunter2" }], { sheet: "a/b" }),
    );
    const sheet = strFromU8(parts[sheetPath]!);
    expect(sheet).toMatch(/<pane ySplit="1"[^>]*state="frozen"/);
    expect(sheet).toContain('<col min="2" max="2" width="22"');
    expect(sheet).toMatch(/r="B2"[^>]*t="inlineStr"><is><t[^>]*>=007 /);
    expect(sheet).toMatch(/<v>4\.5<\/v>.*t="b"><v>1<\/v>.*<v>46450<\/v>/);
    expect(sheet).not.toMatch(/hunter2|<f>/);
    expect(strFromU8(parts["xl/styles.xml"]!)).toMatch(/R\$&#34;#,##0\.00.*yyyy-mm-dd/);
    expect(strFromU8(parts["xl/workbook.xml"]!)).toContain('name="a b"');
  });

  test("any valid rows come back the same", async () => {
    const pieces = fc.constantFrom(..."\"'<&\t\r\n =0é\u0001".split(""), "_x0041", "_", "\ud83d");
    const text = fc.oneof(
      fc.string({ unit: pieces, minLength: 1 }),
      fc.string({ unit: "grapheme", minLength: 1 }),
    );
    const row = fc.record(
      {
        id: fc.maxSafeInteger(),
        text,
        amount: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
        price: fc.integer().map((cents) => cents / 100),
        on: fc.boolean(),
        due: fc.constantFrom("2027-03-04", "1900-03-01", "1900-01-15", "1815-06-18", "9999-12-31"),
        // The last two are both 02:30 in Berlin.
        at: fc.constantFrom(
          "2027-03-04T08:30:15.250Z",
          "2027-03-04T23:00:00.000Z",
          "2027-03-04T08:30:15.123456Z",
          "2027-10-31T00:30:00.000Z",
          "2027-10-31T01:30:00.000Z",
        ),
        time: fc.constantFrom("00:00", "09:30", "09:30:00", "23:59:59"),
        plan: fc.constantFrom(1, 2),
        tags: fc.array(text, { maxLength: 2 }),
        owner: fc.oneof(fc.integer(), fc.constantFrom("7", "007")),
      },
      { requiredKeys: ["id"], noNullPrototype: true },
    );
    const property = fc.asyncProperty(fc.array(row, { maxLength: 5 }), async (rows) => {
      const result = await fromXlsx(schema, await toXlsx(schema, rows));
      expect(result.errors).toEqual([]);
      expect(result.rows).toEqual(rows);
    });
    await fc.assert(property, { seed: 9, numRuns: 80 });
  });

  test("a long sheet comes back whole", async () => {
    const rows = Array.from({ length: 4000 }, (_, id) => ({ id, text: `é&${Math.sin(id)}🍵` }));
    expect((await fromXlsx(schema, await toXlsx(schema, rows))).rows).toEqual(rows);
  });
});
