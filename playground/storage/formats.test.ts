import { beforeEach, expect, test } from "vitest";
import { loadSettings } from "./settings.js";
import { readShareHash, writeShareHash } from "./shareLink.js";
import { loadData, loadWork, saveData, saveWork } from "./work.js";

beforeEach(() => {
  localStorage.clear();
});

const link =
  "#/share/1/eJwVx8sJwCAQBcBWlndOBbYScxCzyoKfYCQIYi3pIg3YWHBu0-FyiaZCwebkxGND5bbeScMJh_PWULSvJhN5RcOX-c2XNWgcNLCBm4lXYChIerJYxvgBlBkfNQ";

test("a share link of version 1 opens", () => {
  expect(readShareHash(link)).toEqual({
    format: "config",
    text: '{ "fields": [{ "name": "größe" }] }',
    example: "invoice",
  });
});

test("any text comes back from a link as it went in", () => {
  const shared = { format: "zod", text: "// 日本語 🙂 \\ \u0000 %20 #/?\n".repeat(5000) } as const;
  const hash = writeShareHash(shared);
  expect(hash).toMatch(/^#\/share\/1\/[\w-]+$/);
  expect(readShareHash(hash)).toEqual(shared);
});

test("a UI schema is kept in a link and in stored work, both still of version 1", () => {
  const draft = { text: "{}", uiText: '{ "ui:title": "Größe" }' };
  const hash = writeShareHash({ format: "jsonSchema", ...draft });
  expect(hash).toMatch(/^#\/share\/1\//);
  expect(readShareHash(hash)).toEqual({ format: "jsonSchema", ...draft });
  saveWork({ ...loadWork(), drafts: { jsonSchema: draft } });
  expect(loadWork()).toMatchObject({ version: 1, drafts: { jsonSchema: draft } });
});

test("a link that is cut short, or of a later version, says so", () => {
  expect(() => readShareHash(link.slice(0, -30))).toThrow("damaged or was cut short");
  expect(() => readShareHash("#/share/")).toThrow("damaged or was cut short");
  expect(() => readShareHash(link.replace("/1/", "/2/"))).toThrow("of version 2");
});

test("a schema too large to be read back gets no link", () => {
  expect(() => writeShareHash({ format: "zod", text: " ".repeat(1e6) })).toThrow("up to 1 MB");
});

test("work, data and settings of version 1 are read", () => {
  const stored = {
    work: '{"version":1,"format":"zod","drafts":{"zod":{"text":"z.object({})","example":"sign-up"},"config":{"text":"{}","file":"a.csv"}},"view":"table","isBuilderOpen":true}',
    data: '{"version":1,"file":"a.csv","identifier":"id","rows":[{"id":7,"zip":"00420"}]}',
    settings:
      '{"version":1,"theme":"dark","language":"de","timezone":"Asia/Jakarta","width":"phone"}',
  };
  for (const [name, text] of Object.entries(stored)) {
    localStorage.setItem(`formtable-playground-${name}`, text);
  }
  expect(loadWork()).toEqual(JSON.parse(stored.work));
  expect(loadData()).toEqual(JSON.parse(stored.data));
  expect(loadSettings()).toEqual(JSON.parse(stored.settings));
});

test.each(["{", "null", '{"version":2,"format":"zod"}'])(
  "stored work of %s starts afresh",
  (text) => {
    localStorage.setItem("formtable-playground-work", text);
    expect(loadWork()).toMatchObject({ format: "config", drafts: {} });
  },
);

test("rows that don't fit in storage leave no earlier file's rows behind", () => {
  saveData({ version: 1, file: "small.csv", identifier: "id", rows: [{ id: 1 }] });
  expect(loadData()?.file).toBe("small.csv");
  saveData({ version: 1, file: "large.csv", identifier: "id", rows: [{ id: "x".repeat(6e6) }] });
  expect(loadData()).toBeUndefined();
});
