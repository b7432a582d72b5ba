// @vitest-environment node
import { describe, expect, test, vi } from "vitest";
import { fromCsv } from "./fromCsv.js";
import { readCsvHeaders } from "./readCsvHeaders.js";

const people = {
  fields: [
    { name: "fullName", label: "Name", required: true },
    { name: "fee", type: "money", currency: "EUR" },
  ],
};
const zoe = [{ fullName: "Zoë €", fee: 1.5 }];
const plain = "Name,Fee\nZoë €,1.5\n";

/** Reads cells as the one column of interest in a file of two. */
async function column(field: object, cells: string[], options = {}) {
  const schema = { fields: [{ name: "n" }, { name: "v", ...field }] };
  const csv = ["n;v", ...cells.map((cell) => `x;${cell}`)].join("\n");
  const { rows, errors } = await fromCsv(schema, csv, { timezone: "UTC", ...options });
  return { values: rows.map((row) => row.v), errors };
}

describe("files as people save them", () => {
  test.each([
    ["UTF-8", Buffer.from(plain)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${plain}`)],
    ["UTF-16", Buffer.from(`\ufeff${plain}`, "utf16le")],
    ["UTF-16 with no mark", Buffer.from(plain, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${plain}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(plain.replace("€", "\x80"), "latin1")],
    ["a Blob", new Blob([plain])],
    ["an ArrayBuffer", new TextEncoder().encode(plain).buffer],
    ["semicolons and a decimal comma", "Name;Fee\r\nZoë €;1,5\r\n"],
    ["tabs", "Name\tFee\nZoë €\t1.5"],
    ["a sep= line", "sep=:\r\nName:Fee\r\nZoë €:1.5"],
    ["old Mac line endings", "Name,Fee\rZoë €,1.5\r"],
    ["mixed line endings", 'Name,Fee\r\n\nZoë €,"1.5"\r'],
    ["a title", "Fees, March; all\n\nName,Fee\nZoë €,1.5"],
    ["a padded title and empty rows", "Fees,,\n,,\nName,Fee,\n,,\nZoë €,1.5,\n,,\n"],
    ["a code fence", `\`\`\`csv\n${plain}\`\`\`\n`],
    ["zero bytes as padding", "Name,Fee\nZoë €\0\0,1.5"],
    ["names in any case and order", "FEE, full_name\n1.5, Zoë €"],
    ["spaces before quotes", 'Name, Fee\n "Zoë €" , "1,5"'],
  ])("%s", async (_, source) => {
    expect(await fromCsv(people, source)).toMatchObject({ rows: zoe, errors: [], ignored: [] });
  });

  test("rows are numbered as a spreadsheet does, past titles, gaps and line breaks in cells", async () => {
    const { errors, rowNumbers } = await fromCsv(people, 'Fees\n\nName,Fee\n"a\nb",1\n\n,2');
    expect(rowNumbers).toEqual([4]);
    expect(errors).toEqual([
      { row: 6, column: "Name", name: "fullName", message: "This field is required" },
    ]);
  });

  test("one column of decimal commas is not split", async () => {
    expect((await fromCsv(people, "Name\nLee, Jo\nKim, Al")).rows).toHaveLength(2);
    const schema = { fields: [{ name: "fee", type: "number" }] };
    expect((await fromCsv(schema, "fee\n1,5\n2,5")).rows).toEqual([{ fee: 1.5 }, { fee: 2.5 }]);
  });

  test("quoted empty cells are no value where empty text is not allowed", async () => {
    const schema = {
      fields: [
        { name: "a" },
        { name: "b", type: "email" },
        { name: "c", type: "date", nullable: true },
        { name: "d" },
      ],
    };
    const { rows } = await fromCsv(schema, '"a","b","c","d"\n"","","","x"');
    expect(rows).toEqual([{ a: "", c: null, d: "x" }]);
  });
});

describe("cells", () => {
  test("numbers follow the marks that their column proves", async () => {
    const money = { type: "money", currency: "EUR" };
    expect((await column(money, ["1.234", "2,5 €", "(3)", "1 000,25", "n/a"])).values).toEqual([
      1234,
      2.5,
      -3,
      1000.25,
      undefined,
    ]);
    expect((await column(money, ["1.234", "EUR 1,000.5"])).values).toEqual([1.234, 1000.5]);
    expect((await column({ type: "integer" }, ["1,250", "1,000"])).values).toEqual([1250, 1000]);
  });

  test("a number that could be read two ways is reported with its option", async () => {
    const { errors } = await column({ type: "number" }, ["1,234"]);
    expect(errors).toMatchObject([{ row: 2, column: "v", option: "decimal" }]);
    expect((await column({ type: "number" }, ["1,234"], { decimal: "," })).values).toEqual([1.234]);
  });

  test("another currency, a percentage and too many digits are refused", async () => {
    const { values, errors } = await column({ type: "money", currency: "EUR" }, [
      "$5",
      "5%",
      "12345678901234567890",
    ]);
    expect(values).toEqual([]);
    expect(errors[0]?.message).toBe("“$5” can’t be read. The amount must be in EUR");
    expect(errors[2]?.message).toMatch(/more digits than can be stored/);
  });

  test.each([
    "2027-03-04",
    "2027/3/4",
    "20270304",
    "4.3.2027",
    "4 Mar 2027",
    "04-MAR-2027",
    "March 4th, 2027",
    "Thursday, 4 March 2027",
    "4. März 2027",
    "2027年3月4日",
    "2027-03-04 00:00:00",
  ])("%s is the fourth of March", async (text) =>
    expect((await column({ type: "date" }, [text])).values).toEqual(["2027-03-04"]),
  );

  test("day and month are told apart by the column, by the option, or not at all", async () => {
    const date = { type: "date" };
    expect((await column(date, ["03/04/2027", "13/04/2027"])).values[0]).toBe("2027-04-03");
    expect((await column(date, ["03/04/2027", "04/13/2027"])).values[0]).toBe("2027-03-04");
    expect((await column(date, ["03/04/2027"], { dateOrder: "dmy" })).values).toEqual([
      "2027-04-03",
    ]);
    expect((await column(date, ["03/04/2027", "05/05/2027"])).errors).toEqual([
      {
        row: 2,
        column: "v",
        name: "v",
        option: "dateOrder",
        message: "“03/04/2027” could be Apr 3, 2027 or Mar 4, 2027. Choose how dates are written",
      },
    ]);
  });

  test("a century is never guessed, nor a day that does not exist", async () => {
    const { errors } = await column({ type: "date" }, [
      "13/04/49",
      "30/02/2027",
      "2027-03-04 09:30",
    ]);
    expect(errors.map((error) => error.option)).toEqual(["firstYear", undefined, undefined]);
    const { values } = await column({ type: "date" }, ["13/04/49", "13/04/50"], {
      firstYear: 1950,
    });
    expect(values).toEqual(["2049-04-13", "1950-04-13"]);
  });

  test("a moment with no offset is in its field's zone, where a skipped hour is an error", async () => {
    const field = { type: "datetime", timezone: "America/New_York" };
    const { values, errors } = await column(field, [
      "3/14/2025 2:30 PM",
      "2025-03-01 09:00 +0530",
      "2025-03-09 02:30",
    ]);
    expect(values).toEqual(["2025-03-14T18:30:00.000Z", "2025-03-01T09:00:00+05:30"]);
    expect(errors[0]?.message).toMatch(/never happens in America\/New_York/);
  });

  test("yes and no, labels, lists, times and phones are read as people write them", async () => {
    const options = [
      { label: "Team plan", value: "team" },
      { label: "Pro", value: 2 },
    ];
    expect((await column({ type: "switch" }, ["Yes", "no", "WAHR", "0"])).values).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect((await column({ type: "select", options }, ["TEAM PLAN", "team", "2"])).values).toEqual([
      "team",
      "team",
      2,
    ]);
    expect((await column({ type: "multiselect", options }, ["pro, team"])).values).toEqual([
      [2, "team"],
    ]);
    expect((await column({ type: "time" }, ["9:05", "12:00 am"])).values).toEqual([
      "09:05",
      "00:00",
    ]);
    expect((await column({ type: "phone", country: "ID" }, ["0812-3456-7890"])).values).toEqual([
      "+6281234567890",
    ]);
  });
});

describe("columns", () => {
  test("headings that match nothing are listed, and can be matched by hand", async () => {
    const csv = "Wer,Fee,Notes\nZoë €,1.5,x";
    expect(await readCsvHeaders(people, csv)).toMatchObject({
      headers: ["Wer", "Fee", "Notes"],
      columns: [null, "fee", null],
      sample: [["Zoë €", "1.5", "x"]],
    });
    expect((await fromCsv(people, csv)).errors).toMatchObject([
      { row: 2, column: "Name", option: "columns" },
    ]);
    const matched = await fromCsv(people, csv, { columns: ["fullName", "fee", null] });
    expect(matched).toMatchObject({ rows: zoe, ignored: ["Notes"] });
    await expect(fromCsv(people, csv, { columns: ["fulName"] })).rejects.toThrow(
      'Did you mean "fullName"?',
    );
  });

  test("a missing column takes its default, or is computed", async () => {
    const schema = {
      fields: [
        { name: "qty", type: "integer" },
        { name: "price", type: "number", default: 3 },
        { name: "total", type: "number", computed: "qty * price" },
      ],
    };
    expect((await fromCsv(schema, "qty\n2")).rows).toEqual([{ qty: 2, price: 3, total: 6 }]);
  });

  test("a field named __proto__ is an ordinary key", async () => {
    const schema = { fields: [{ name: "__proto__", fields: [{ name: "polluted" }] }] };
    const { rows } = await fromCsv(schema, "__proto__.polluted\nyes");
    expect(JSON.stringify(rows)).toBe('[{"__proto__":{"polluted":"yes"}}]');
    expect({}).not.toHaveProperty("polluted");
  });
});

describe("what can't be read", () => {
  test.each([
    ["", /empty/],
    [Buffer.from("PK\x03\x04\0\0"), /workbook/],
    [Buffer.from([0x89, 0x50, 0, 0, 0xff, 0xd8]), /does not hold text/],
    ["a,b\n1,2", /Expected headings such as: Name, Fee/],
    [
      Buffer.concat([Buffer.from("Name\nZoë Süß\n"), Buffer.from([0xe9])]),
      /Line 3 is not valid UTF-8/,
    ],
  ])("file %# gives one error that names the cause", async (source, cause) => {
    const { rows, errors } = await fromCsv(people, source);
    expect(rows).toEqual([]);
    expect(errors).toMatchObject([{ row: 0, message: expect.stringMatching(cause) }]);
  });

  test("the encoding option reads another code page", async () => {
    const bytes = Buffer.from("Name\n\xcc\xee\xf1\xea\xe2\xe0", "latin1");
    expect((await fromCsv(people, bytes, { encoding: "windows-1251" })).rows).toEqual([
      { fullName: "Москва" },
    ]);
  });

  test("a file past 100 MB is refused unread", async () => {
    const arrayBuffer = vi.fn();
    const { errors } = await fromCsv(people, { size: 100_000_001, arrayBuffer });
    expect(errors[0]?.message).toMatch(/larger than 100 MB/);
    expect(arrayBuffer).not.toHaveBeenCalled();
  });

  test("a row with too many cells or an open quote is rejected, and the rest are kept", async () => {
    const { rows, errors } = await fromCsv(people, 'Name,Fee\nLee, Jo,1\nAl,2\n"Bo,3\nCy,4');
    expect(rows).toEqual([
      { fullName: "Al", fee: 2 },
      { fullName: "Cy", fee: 4 },
    ]);
    expect(errors).toMatchObject([
      { row: 2, message: expect.stringMatching(/3 cells, but the header has 2/) },
      { row: 4, message: expect.stringMatching(/quotation mark/) },
    ]);
  });
});

test("a long import reports rising progress, and stops when aborted", async () => {
  // A clock that ticks when it is read makes the turns the same on any machine.
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now++);
  const csv = `Name,Fee\n${"Al,1\n".repeat(200)}`;
  const shares: number[] = [];
  await fromCsv(people, csv, { onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(5);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);

  const controller = new AbortController();
  const onProgress = vi.fn(() => controller.abort());
  await expect(fromCsv(people, csv, { signal: controller.signal, onProgress })).rejects.toThrow(
    /abort/,
  );
  expect(onProgress).toHaveBeenCalledOnce();
  clock.mockRestore();
});
