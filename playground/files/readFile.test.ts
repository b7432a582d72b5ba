// @vitest-environment node
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse } from "../sources/analyse.js";
import { listsOf } from "../storage/work.js";
import { readFile } from "./readFile.js";
import { isInDoubt, leftOutRows, openTables, readTable, readTables } from "./readTables.js";

async function open(name: string, content: BlobPart) {
  const reading = await readFile(new File([content], name));
  return "tables" in reading ? openTables(name, reading.tables) : reading;
}

async function listsIn(name: string, content: BlobPart) {
  const { data } = await open(name, content);
  return Object.fromEntries(listsOf(data!).map((list) => [list.name, list.rows]));
}

test("a CSV file gives a config and typed rows, and names the rows left out", async () => {
  const { text, data, remark } = await open(
    "post-codes.csv",
    "zip,count\n00420,3\n01000,4\n1,2,3\n",
  );
  expect(JSON.parse(text).title).toBe("Post codes");
  expect(data?.rows).toEqual([
    { zip: "00420", count: 3 },
    { zip: "01000", count: 4 },
  ]);
  expect(remark).toBe("Left out 1 row with errors.");
});

test("rows are found inside an envelope, and an id that repeats is not used", async () => {
  const { data } = await open("a.json", '{"total":2,"data":[{"id":1},{"id":1}]}');
  expect(data).toMatchObject({ identifier: "_row", rows: [{ id: 1 }, { id: 1 }] });
});

test.each([
  ["a.json", '\uFEFF// Note\r\n{ "fields": [{ "name": "a" },], }', "config"],
  ["a.json", Buffer.from('\uFEFF{ "type": "object" }', "utf16le"), "jsonSchema"],
  ["a.yaml", "openapi: 3.1.0", "openapi"],
  ["a.ts", "export default z.object({})", "zod"],
])("a schema file opens in its own format: %#", async (name, content, format) => {
  const opened = await open(name, content);
  expect([opened.format, opened.data]).toEqual([format, undefined]);
  expect(opened.text).not.toMatch(/[\uFEFF\r]/);
});

test.each([
  ["a.csv", "", "It is empty."],
  ["a.json", "[]", "It has no rows."],
  ["a.json", "[1]", "rows[0] is not an object"],
  ["a.json", '{\n"a" 1}', "Line 2: Expected a colon"],
  ["a.png", new Uint8Array([137, 80, 0, 0]), "it does not hold text"],
])("a file that can't be used says why: %#", async (name, content, message) => {
  await expect(open(name, content)).rejects.toThrow(message);
});

test.each([
  ["day\n03/04/2027", { dateOrder: "mdy" }, { day: "2027-03-04" }],
  ["day\n13/04/49", { firstYear: 1950 }, { day: "2049-04-13" }],
  ["a;b\nx;1,234", { decimal: "," }, { a: "x", b: 1.234 }],
] as const)(
  "what a CSV file leaves open is asked, and the answer used: %#",
  async (content, answer, row) => {
    const file = new File([content], "a.csv");
    const [table] = await readTables(file);
    expect(table?.errors).toMatchObject([{ option: Object.keys(answer)[0] }]);
    expect((await readTable(file, undefined, answer)).rows).toEqual([row]);
  },
);

test("JSON in a legacy code page is refused, not garbled", async () => {
  const bytes = Buffer.from('[\n{"city":"Zürich"}]', "latin1");
  await expect(open("a.json", bytes)).rejects.toThrow("Line 2 is not valid UTF-8");
});

test("a guess or a row left out is shown before the file opens", async () => {
  const first = async (content: BlobPart) => (await readTables(new Blob([content])))[0]!;
  expect(isInDoubt(await first("a,b\n\nx,1"))).toBe(false);
  expect(isInDoubt(await first("x,1.5\ny,2.5"))).toBe(true);
  expect(isInDoubt(await first(Buffer.from("town\nZürich", "latin1")))).toBe(true);
  expect(leftOutRows(await first('a,b\nx,1\n"y"z,0\nw,2\nTotal,3'))).toEqual([
    { row: 3, reason: expect.stringContaining("quotation mark") },
    { row: 5, reason: "A total: Total · 3" },
  ]);
});

test.each([
  [
    "a.json",
    '[{"id":9007199254740993,"n":1},{"id":5}]',
    [{ id: "9007199254740993", n: 1 }, { id: "5" }],
  ],
  [
    "a.yaml",
    "- { zip: 00420, tel: +4930123456, n: 0.5 }\n- zip: 10115",
    [{ zip: "00420", tel: "+4930123456", n: 0.5 }, { zip: "10115" }],
  ],
  ["a.jsonl", '{"n":1}\n\n{"n":2}\n', [{ n: 1 }, { n: 2 }]],
  ["a.json", '{"result":{"towns":[{"n":1}],"page":1}}', [{ n: 1 }]],
  ["a.json", '{"n":1,"tags":["x"]}', [{ n: 1, tags: ["x"] }]],
  ["export", "n;town\n1;Oslo: east", [{ n: 1, town: "Oslo: east" }]],
  ["export", "- n: 1", [{ n: 1 }]],
  ["a.json", '```json\n[{"n":1}]\n```', [{ n: 1 }]],
  ["a.md", "Here it is:\n\n```yaml\n- n: 1\n```\n\nThanks", [{ n: 1 }]],
  ["a.txt", "```csv\nn\n1\n```", [{ n: 1 }]],
])("%s with %j gives its rows unchanged", async (name, content, records) => {
  expect(await listsIn(name, content)).toEqual({ records });
});

test("an anchor may be used by many rows, but not without end", async () => {
  const rows = `- &a { n: 1 }\n${"- *a\n".repeat(300)}`;
  expect((await listsIn("a.yaml", rows)).records).toHaveLength(301);
  const level = (n: number) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(9)}]`;
  const nested = ["l0: &l0 [x]", ...Array.from({ length: 12 }, (_, n) => level(n))].join("\n");
  await expect(open("a.yaml", nested)).rejects.toThrow("more than 10,000 times");
});

test("each list or sheet is a resource, and so is the record around them", async () => {
  expect(await listsIn("a.json", '{"cats":[{"n":1}],"in":{"cats":[{"n":2}]}}')).toEqual({
    cats: [{ n: 1 }],
    "cats-2": [{ n: 2 }],
  });
  expect(await listsIn("bill.json", '{"to":"Ida","items":[{"n":1}]}')).toEqual({
    bill: [{ to: "Ida" }],
    items: [{ n: 1 }],
  });

  const { text } = await open("a.xlsx", readFileSync("src/data/xlsx/fixtures/libreoffice.xlsx"));
  const { outcome } = await analyse("config", text);
  expect(outcome).toMatchObject({ resources: [{ name: "Orders" }, { name: "Stock" }] });
  expect(await open("again.json", text)).toEqual({ format: "config", text });

  const misspelt = text.replace('"money"', '"mony"');
  const [problem] = (await analyse("config", misspelt)).problems;
  expect(misspelt.slice(problem?.from, problem?.to)).toBe('"mony"');
});
