// @vitest-environment node
import { readdirSync } from "node:fs";
import { compile, SchemaError } from "formtable/schema";
import { expect, test } from "vitest";
import { corpusPath, readCorpusJson } from "./corpus.ts";

const drafts = {
  draft4: "http://json-schema.org/draft-04/schema#",
  draft7: "http://json-schema.org/draft-07/schema#",
  "draft2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft2020-12": "https://json-schema.org/draft/2020-12/schema",
};

const needsRemote = (diagnostics) =>
  diagnostics.some(({ message }) => /"refs"|not a known draft/.test(message));

const ignoresFormat = (file, { valid, data }) =>
  file === "format.json" && valid && typeof data === "string";

function tryCompile(schema) {
  try {
    const model = compile(schema);
    return needsRemote(model.diagnostics) ? undefined : model;
  } catch (error) {
    if (error instanceof SchemaError && needsRemote(error.diagnostics)) return undefined;
    throw error;
  }
}

async function run(folder, $schema) {
  const tally = { run: 0, remote: 0, wrong: [], silent: [] };
  const files = readdirSync(corpusPath("suite", folder)).filter((name) => name.endsWith(".json"));
  for (const file of files) {
    for (const { schema, tests, description } of readCorpusJson("suite", folder, file)) {
      const model = tryCompile(typeof schema === "object" ? { $schema, ...schema } : schema);
      for (const one of tests.filter((candidate) => !ignoresFormat(file, candidate))) {
        tally[model ? "run" : "remote"]++;
        if (!model || ((await model.validate(one.data)).length === 0) === one.valid) continue;
        const name = `${file}: ${description}: ${one.description}`;
        tally.wrong.push(name);
        if (!one.valid && model.diagnostics.length === 0) tally.silent.push(name);
      }
    }
  }
  console.info(
    `${folder}: ${tally.run - tally.wrong.length} of ${tally.run}; ${tally.remote} remote`,
  );
  return tally;
}

test.for(Object.entries(drafts))("every local case of %s passes", async ([folder, $schema]) => {
  const tally = await run(folder, $schema);
  expect(tally.wrong).toEqual([]);
  expect(tally.remote).toBeLessThan(tally.run / 20);
});

test("no badly formatted value passes without a diagnostic", async () => {
  const tally = await run("draft2020-12/optional/format", drafts["draft2020-12"]);
  expect(tally.silent).toEqual([]);
});
