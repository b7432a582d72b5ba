// @vitest-environment node
import { readdirSync, readFileSync } from "node:fs";
import { fromCsv, inferSchema, toCsv } from "formtable/data";
import { expect, test } from "vitest";
import { corpusPath, readCorpusJson } from "./corpus.ts";

test.each(readdirSync(corpusPath("csv", "csvs")))("%s", async (file) => {
  const text = readFileSync(corpusPath("csv", "csvs", file), "utf8");
  // A Git checkout may have turned these files' line endings into LF, but not their expected values.
  const bytes = Buffer.from(file.includes("crlf") ? text.replace(/\r?\n/g, "\r\n") : text);
  const rows = readCorpusJson("csv", "json", file.replace(/csv$/, "json"));
  const names = Object.keys(rows[0]);
  const schema = { fields: names.map((name) => ({ name })) };

  expect(await fromCsv(schema, bytes)).toMatchObject({ rows, errors: [] });
  expect((await fromCsv(schema, toCsv(schema, rows))).rows).toEqual(rows);

  const inferred = await inferSchema(bytes);
  expect(inferred.fields.map(({ name }) => name)).toEqual(names);
  expect((await fromCsv(inferred, bytes)).rows).toHaveLength(rows.length);
});
