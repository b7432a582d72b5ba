// @vitest-environment node
import { existsSync, readdirSync } from "node:fs";
import { SchemaTable } from "formtable";
import { fromCsv, toCsv } from "formtable/data";
import { compile } from "formtable/schema";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { corpusPath, readCorpusJson } from "./corpus.ts";

const cases = readdirSync(corpusPath("schemastore"))
  .filter((name) => existsSync(corpusPath("schemastore", name, "valid")))
  .map((name) => {
    const rows = readdirSync(corpusPath("schemastore", name, "valid"))
      .map((file) => readCorpusJson("schemastore", name, "valid", file))
      .filter((value) => value && typeof value === "object" && !Array.isArray(value));
    return { name, rows };
  })
  .filter(({ rows }) => rows.length > 0);

test.each(cases)(
  "$name: documents show as rows, and their export imports",
  async ({ name, rows }) => {
    const model = compile(readCorpusJson("schemastore", name, "schema.json"));
    const html = renderToString(
      <SchemaTable schema={model} data={rows} identifier={(row) => rows.indexOf(row)} />,
    );
    expect(html.match(/class="ft-table-row"/g)).toHaveLength(rows.length);

    const csv = toCsv(model, rows);
    // Documents that hold only keys of which their schema says nothing leave nothing to import.
    if (csv.trim() === "") return;
    expect((await fromCsv(model, csv)).errors).toEqual([]);
  },
);
