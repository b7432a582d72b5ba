// @vitest-environment node
import { expect, test, vi } from "vitest";
import { mostAtOnce } from "../engine/Job.js";
import { fromCsv } from "./fromCsv.js";
import { toCsv, toCsvBlob } from "./toCsv.js";

test("a column's options are gone over once, and not once for each row", async () => {
  const codes = Array.from({ length: 300 }, (_, index) => `code-${index}`);
  const schema = { fields: [{ name: "code", type: "select", options: codes }] };
  const translate = vi.fn((label: string) => `${label}!`);
  const file = ["code", ...codes, ...codes.map((code) => `no ${code}`)].join("\n");
  const { rows, errors } = await fromCsv(schema, file, { translate });
  expect(rows).toEqual(codes.map((code) => ({ code })));
  expect(errors).toHaveLength(codes.length);
  expect(translate.mock.calls.length).toBeLessThan(codes.length * 5);
});

test("a file that is sorted in slices has the rows as they were when it was asked for", async () => {
  const schema = { fields: [{ name: "n", type: "integer" }] };
  const rows = Array.from({ length: mostAtOnce + 1 }, (_, n) => ({ n }));
  const options = { query: { sort: [{ columnKey: "n", ascending: false }] } };
  const text = toCsv(schema, rows, options);
  expect(text).toContain(`\r\n${mostAtOnce}\r\n${mostAtOnce - 1}\r\n`);
  const file = toCsvBlob(schema, rows, options);
  rows.length = 0;
  expect(await (await file).text()).toBe(text.slice(1));
});
