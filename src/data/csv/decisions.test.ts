// @vitest-environment node
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromCsv } from "./fromCsv.js";
import { inferSchema } from "./inferSchema.js";
import { rejectedCsv } from "./rejectedCsv.js";

/** Reads a file of which nothing is known. */
async function read(source: string | Uint8Array, options = {}) {
  const result = await fromCsv(await inferSchema(source, options), source, options);
  const named = result.omitted.filter(({ reason }) => reason !== "empty");
  return {
    ...result,
    values: result.rows.map((row) => Object.values(row)),
    left: named.map(({ row, reason }) => `${row} ${reason}`),
  };
}

describe("the header", () => {
  test.each([
    ["an index column", ",score\nIda,7\nJon,8", 1, 2],
    [
      "remarks beside one row",
      "Task,Owner,,,\nWash,Ida,,,\nCook,Jon,ask,Eva,first\nDry,Eva,,,",
      1,
      3,
    ],
    ["no header", "2027-02-01,Bakery,-4.20\n2027-02-02,Salary,1800.00", 0, 2],
    ["no header, and addresses", "Ida,ida@example.com\nJon,jon@example.com", 0, 2],
    ["no header under a title", "Statement\n\n01.02.2027;Bakery;-4,20\n13.02.2027;Pay;18,00", 0, 2],
    ["years as headings", "Town,2025,2026\nOslo,71,72\nBern,13,14", 1, 2],
    ["days as headings", "Town,2027-01-01\nOslo,71\nBern,13", 1, 2],
    ["only text", "First,Last\n\nIda,Berg\nJon,Dahl", 1, 2],
    ["a title with a comma", "Sales, March\n\nItem,Sold\nCap,4\nHat,5", 3, 2],
    [
      "a summary",
      "Account,Main,\nOpened,2020,\nDay,Payee,Sum\n2027-02-01,A,1\n2027-02-02,B,2",
      3,
      2,
    ],
    ["a title over tabs", "Sales, March\nItem\tSold\nCap\t4\nHat\t5", 2, 2],
  ])("is found with %s", async (_, csv, headerRow, count) => {
    const { format, rows, errors } = await read(csv);
    expect([format.headerRow, rows.length, errors]).toEqual([headerRow, count, []]);
  });

  test("can be given, or said to be missing", async () => {
    const csv = "Ida,Berg\nFirst,Last\nJon,Dahl";
    expect((await read(csv, { headerRow: 0 })).rows).toHaveLength(3);
    expect(await read(csv, { headerRow: 2 })).toMatchObject({
      rows: [{ First: "Jon", Last: "Dahl" }],
      omitted: [{ row: 1, reason: "title", cells: ["Ida", "Berg"] }],
    });
    await expect(read(csv, { headerRow: 9 })).rejects.toMatchObject({ option: "headerRow" });
  });

  test("may come again. Under one with other columns, rows are errors", async () => {
    const fields = [{ name: "first" }, { name: "last" }, { name: "town" }];
    const csv = "first,last\nA,B\nfirst,last\nC,D\n\nlast,first,town\nE,F,\nfirst,last\nG,H";
    const { rows, errors } = await fromCsv({ fields }, csv);
    expect(rows.map(({ first }) => first)).toEqual(["A", "C", "G"]);
    expect(errors).toMatchObject([{ row: 7, message: expect.stringMatching(/header, in row 6/) }]);
  });
});

test.each([
  ["Ware;Preis, netto\nHut;4,5\nSchal;7,5", ";", ["Hut", 4.5]],
  ["Town, land\tCode\nOslo, NO\ta\nBern, CH\tb", "\t", ["Oslo, NO", "a"]],
  ["Miete\n410,50 €\n380,00 €", ";", [410.5]],
  ["Author\nBerg, Ida\nDahl, Jon", ";", ["Berg, Ida"]],
  ["id,tags\n1,a;b\n2,c;d\n3,e;f\n4,g;h\n5,i;j", ",", [1, "a;b"]],
  ["tags\na;b\nc\nd\ne", ",", ["a;b"]],
])("%j is split where a person would split it", async (csv, delimiter, first) => {
  const { format, values, errors } = await read(csv);
  expect([format.delimiter, values[0], errors]).toEqual([delimiter, first, []]);
});

describe("totals and notes", () => {
  const days = "day,item,cost\n2027-02-01,Cap,4.50\n2027-02-02,Hat,5\n";
  test.each([
    ["item,sold\nCap,4\nHat,5\nTOTAL:,9", ["4 total"]],
    ["item;sold\nCap;1.000,5\nHat;2\nSumme;1.002,5", ["4 total"]],
    ["item,sold\nCap,4\nHat,5\n,9", ["4 total"]],
    [
      "item,n\nA,1\nB,2\nSubtotal,3\nC,4\nSubtotal,4\nGrand total,7",
      ["4 total", "6 total", "7 total"],
    ],
    [`${days}Closing balance,,120.00`, ["4 note"]],
    [
      `${days}Total,,9.50\n\nPrinted on 3 March 2027,,\n* Before tax,,`,
      ["4 total", "6 note", "7 note"],
    ],
    ["item,sold\nCap,4\nHat,5\nSource: the till", ["4 note"]],
    ["firm,staff\nShell,4\nEni,5\nTotal,6", []],
    ["item,sold\nCap,4\nHat,5\nWoollen scarf", []],
    [`${days},Belt,`, []],
  ])("in %j are %j", async (csv, left) => {
    expect(await read(csv)).toMatchObject({ left, errors: [] });
  });

  test("leave a column its type, and can be kept", async () => {
    const csv = `${days}Total,,9.50`;
    expect((await inferSchema(csv)).fields[0]).toMatchObject({ type: "date", required: true });
    expect((await read(csv, { keepTotals: true })).values.at(-1)).toEqual(["Total", 9.5]);
  });

  test("a mistyped last row is an error, and no note", async () => {
    const { errors } = await fromCsv(await inferSchema(days), `${days}2027-02-3x,Belt,`);
    expect(errors[0]).toMatchObject({ row: 4, column: "day" });
  });
});

describe("a mark before three digits", () => {
  const money = (currency: string) => ({ type: "money", currency });
  const number = { type: "number" };
  test.each([
    [money("IDR"), "en-US", ["Rp15.000", "Rp 2.750"], [15_000, 2750]],
    [money("EUR"), "de-DE", ["1.250 €"], [1250]],
    [money("USD"), "en-US", ['"$1,250"', " $-  ", "$(3.00)"], [1250, 0, -3]],
    [money("USD"), "en-US", ["3.459"], [3.459]],
    [number, "en-US", ["3.400", "780"], [3400, 780]],
    [number, "en-US", ["3.125", "780"], [3.125, 780]],
    [number, "en-US", ["3.400", "2.750"], [3.4, 2.75]],
    [number, "en-US", ["3.400", "2"], "asked"],
    [number, "de-DE", ["3.125"], "asked"],
    [money("EUR"), "en-US", ["€1.250"], "asked"],
    [{ type: "integer" }, "en-US", ["4.000"], "asked"],
  ])("as %j in %s, %j is %j", async (field, locale, cells, expected) => {
    const schema = { fields: [{ name: "n" }, { name: "v", ...field }] };
    const csv = ["n,v", ...cells.map((cell) => `x,${cell}`)].join("\n");
    const { rows, errors } = await fromCsv(schema, csv, { locale });
    expect(errors[0]?.option === "decimal" ? "asked" : rows.map(({ v }) => v)).toEqual(expected);
  });
});

test.each([
  ["Windows-1252", "Fran\xe7oise,Besan\xe7on", ["Françoise", "Besançon"]],
  ["Macintosh", "H\x8el\x8fne,Gen\x8fve", ["Hélène", "Genève"]],
  ["Windows-1250", "Ma\xb3gorzata,\xa3\xf3d\x9f", ["Małgorzata", "Łódź"]],
  ["Windows-1251", "\xc0\xed\xed\xe0,\xcc\xee\xf1\xea\xe2\xe0", ["Анна", "Москва"]],
  ["Shift_JIS", "\x82\xb3\x82\xad\x82\xe7,\x93\x8c\x8b\x9e", ["さくら", "東京"]],
])("%s is recognized, however far down its letters are", async (encoding, line, last) => {
  const bytes = Buffer.from(`name,town\n${"Ann,York\n".repeat(40)}${line}\n`, "latin1");
  const { format, values } = await read(bytes);
  expect([format.encoding, values.at(-1)]).toEqual([encoding, last]);
});

test("the result says what was decided", async () => {
  const { format } = await read(Buffer.from("Rent\n\nday;sum\n13/02/2027;4,5\n01/03/2027;1.200"));
  expect(format).toEqual({
    encoding: "UTF-8",
    delimiter: ";",
    headerRow: 3,
    decimal: ",",
    dateOrder: "dmy",
  });
});

test("a stray quote costs its own row, or the lines of its own cell", async () => {
  const lines = ["n,name,size", '1,"Slim" Jim,a', "2,Ida,b", '3,"Jon,c', '4,"Eva\r\nM.",d'];
  const { rowNumbers, rejected } = await read(
    [...lines, '5,"a', '"b" c",e', "6,Al,f"].join("\r\n"),
  );
  expect(rowNumbers).toEqual([3, 5, 8]);
  expect(rejected.map(({ row }) => row)).toEqual([2, 4, 6, 7]);
});

test("each line of any file is the header, a row, an error or a named omission", async () => {
  const plain = [
    "",
    "",
    "name",
    "qty",
    "Total",
    "Ida",
    "3",
    "6",
    "1.200",
    "2027-03-04",
    "N/A",
    " ",
  ];
  const awkward = ['"a,b"', '"Big" Joe', '"open', "Source: the till", "1,5", "a;b"];
  const cell = fc.constantFrom(...plain, ...awkward);
  const line = fc.oneof(fc.array(cell, { maxLength: 4 }), fc.constant(["name", "qty"]));
  const file = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 12 }),
    delimiter: fc.constantFrom(",", ";", "\t"),
    ending: fc.constantFrom("\n", "\r\n", "\r"),
  });
  const fields = [{ name: "name" }, { name: "qty", type: "integer" }];
  const property = fc.asyncProperty(file, async ({ lines, delimiter, ending }) => {
    const csv = lines.map((cells) => cells.join(delimiter) + ending).join("");
    const inferred = await inferSchema(csv).catch(() => ({ fields }));
    for (const schema of [{ fields }, inferred]) {
      const { rowNumbers, rejected, omitted, errors, format } = await fromCsv(schema, csv);
      if (errors[0]?.row === 0) continue;
      const others = [...rejected, ...omitted].map(({ row }) => row);
      const accounted = [format.headerRow, ...rowNumbers, ...others].filter(Boolean);
      expect(accounted.toSorted((a, b) => a - b)).toEqual(lines.map((_, at) => at + 1));
      expect(new Set(errors.map(({ row }) => row))).toEqual(
        new Set(rejected.map(({ row }) => row)),
      );
    }
  });
  await fc.assert(property, { seed: 16, numRuns: 300 });
});

test("rejected rows read the same without the rows that settled them", async () => {
  const fields = [
    { name: "item" },
    { name: "price", type: "number" },
    { name: "due", type: "date" },
  ];
  const csv = 'item,price,due\nCap,"2,50",13/04/27\n"",1.250,03/04/27\nBelt,"1,125",';
  const options = { firstYear: 1950, errorHeading: "Problem" };
  const first = await fromCsv({ fields }, csv, options);
  expect(first.rows[1]).toEqual({ item: "", price: 1250, due: "2027-04-03" });

  const errors = new Map([3, 4].map((row) => [row, "Refused"]));
  const again = await rejectedCsv({ fields }, csv, errors, options);
  expect((await fromCsv({ fields }, again)).rows).toEqual(first.rows.slice(1));
  expect(await rejectedCsv({ fields }, again, new Map([[2, "Taken"]]), options)).toBe(
    '\ufeffProblem,item,price,due\r\nTaken,"",1250,2027-04-03\r\n',
  );
});
