// @vitest-environment node
import { expect, test } from "vitest";
import { readFile } from "./readFile.js";

const open = (name: string, content: BlobPart) => readFile(new File([content], name));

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
  expect(remark).toMatch(/^1 row was left out\. Row 4: /);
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
  ["a.png", new Uint8Array([137, 80, 0, 0]), "It isn’t text."],
])("a file that can't be used says why: %#", async (name, content, message) => {
  await expect(open(name, content)).rejects.toThrow(message);
});

test.each([
  ["day\n03/04/2027", { dateOrder: "mdy" }, { day: "2027-03-04" }],
  ["day\n13/04/49", { firstYear: 1950 }, { day: "2049-04-13" }],
  ["a;b\nx;1,234", { decimal: "," }, { a: "x", b: 1.234 }],
  [
    Buffer.from("city\n\xcc\xee\xf1\xea\xe2\xe0", "latin1"),
    { encoding: "Windows-1251" },
    { city: "Москва" },
  ],
] as const)(
  "what a CSV file leaves open is asked, and the answer used: %#",
  async (content, answer, row) => {
    const file = new File([content], "a.csv");
    await expect(readFile(file)).rejects.toMatchObject({ option: Object.keys(answer)[0] });
    expect((await readFile(file, answer)).data?.rows).toEqual([row]);
  },
);

test("JSON in a legacy code page is refused, not garbled", async () => {
  const bytes = Buffer.from('[\n{"city":"Zürich"}]', "latin1");
  await expect(open("a.json", bytes)).rejects.toThrow("Line 2 is not valid UTF-8");
});
