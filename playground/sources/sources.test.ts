// @vitest-environment node
import { compile } from "formtable/schema";
import { expect, test } from "vitest";
import { examples } from "../examples/examples.js";
import { helpDesk } from "../examples/helpDesk.js";
import { resourcesOf } from "../preview/samples.js";
import { evaluate, lineOf } from "../sandbox/worker/evaluate.js";
import { analyse } from "./analyse.js";
import type { Format } from "./formats.js";

async function underlined(format: Format, text: string) {
  const { problems } = await analyse(format, text);
  return problems.map(({ from, to }) => text.slice(from, to));
}

test.each(examples)("$title has no problems, and valid rows", async ({ format, text, samples }) => {
  const { problems, outcome } =
    format === "zod"
      ? { problems: [], outcome: { kind: "schema", schema: evaluate(text), json: {} } as const }
      : await analyse(format, text);
  expect(problems).toEqual([]);
  for (const [name, rows] of Object.entries(samples.rows)) {
    const { schema } = resourcesOf(outcome!, { ...samples, identifier: "id" }).find(
      (one) => one.name === name,
    )!;
    for (const row of rows) expect(await compile(schema).validate(row)).toEqual([]);
  }
});

test.each<[Format, string, string[]]>([
  ["config", '{"fields":[{"name":"a"},{"name":"b","type":"emial"}]}', ['"emial"']],
  ["config", '{"fields":[{"name":"a","lable":"A"}]} // hi', ['"lable"']],
  ["config", '{"fields":[{"name":"a" "type":"text"}]}', ['"type"']],
  ["config", "fields:\n  - name: a\n    type: emial\n", ["emial"]],
  ["jsonSchema", '{"properties":{"a.b":{"type":"strng"},}}', ['"strng"']],
  ["openapi", helpDesk.text.replace("type: boolean", "type: bool"), ["bool"]],
  ["openapi", "openapi: 3.1.0\npaths: {}", ["paths"]],
])("a fault in %s is underlined where it is: %#", async (format, text, expected) => {
  expect(await underlined(format, text)).toEqual(expected);
});

test.each(["", "42", "null", "[]", "// only this", "a: &a [*a]", "[".repeat(50_000)])(
  "text that is no schema gives an error and no preview: %#",
  async (text) => {
    for (const format of ["config", "openapi"] as const) {
      const { problems, outcome } = await analyse(format, text);
      expect([problems[0]?.severity, outcome]).toEqual(["error", undefined]);
    }
  },
);

test.each([
  "z.object({ a: z.string() })",
  'import { z } from "zod";\nconst a = z.string();\nexport const User = z.object({ a });\ntype User = z.infer<typeof User>;',
  'import z from "zod";\nconst schema = z.object({ a: z.string() });\nconst other = 1;\nexport default schema;',
  "const schema = z.object({});\nexport default schema\n  .extend({ a: z.string() });",
])("Zod source is found however it is handed over: %#", async (source) => {
  expect(await compile(evaluate(source)).validate({})).toMatchObject([{ name: "a" }]);
});

test.each(["z.object({\n  a: z.string(,\n})", "z.object({\n  a: z.strng(),\n})"])(
  "an error in Zod source knows its line: %#",
  async (source) => {
    await expect(Promise.resolve(source).then(evaluate).catch(lineOf)).resolves.toBe(2);
  },
);
