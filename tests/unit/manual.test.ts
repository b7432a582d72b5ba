// @vitest-environment node
import { expect, test } from "vitest";
import { indexSections } from "../../playground/manual/searchSections.ts";
import { evaluate } from "../../playground/sandbox/worker/evaluate.ts";
import { descendantsOf, parseDocument, readDocuments } from "../../scripts/manual/documents.ts";
import { chaptersOf, sectionsOf } from "../../scripts/manual/outline.ts";
import { render } from "../../scripts/manual/render.ts";
import { sampleIn } from "../../scripts/manual/samples.ts";
import { compile } from "../../src/schema/index.ts";

test("a config is lifted out of code, with the constants that it names", () => {
  const code = `const plans = ["Free", "Team"] as const;
export const schema = defineSchema({ fields: [{ name: "plan", options: plans }, { name: "n", type: "number", min: -1 }] });`;
  const sample = sampleIn(code, "tsx");
  expect(sample?.format).toBe("config");
  expect(JSON.parse(sample!.text).fields).toEqual([
    { name: "plan", options: ["Free", "Team"] },
    { name: "n", type: "number", min: -1 },
  ]);
});

test("one field's config opens as a form of that field", () => {
  expect(sampleIn('{ "name": "email" }', "json")?.text).toBe(
    '{ "fields": [{ "name": "email" }] }\n',
  );
});

test.each([
  ["json", '{ "compilerOptions": {} }'],
  ["json", '{ "fields": [{ "name": "score", "type": "stars" }] }'],
  ["ts", "const schema = defineSchema({ fields: [...shared] });"],
  ["ts", 'const schema = defineSchema({ fields: [{ name: "a", label: t("a") }] });'],
  ["ts", 'import * as z from "zod"; import { tag } from "./tag"; const a = z.object({ tag });'],
])("the editor is not offered what it can't open: %s %s", (language, code) => {
  expect(sampleIn(code, language)).toBeUndefined();
});

test("a Zod schema is parted from the component that uses it", () => {
  const code = `import { SchemaForm } from "formtable";
import * as z from "zod";
const email = z.email();
const schema = z.object({ email });
export default function App() { return <SchemaForm schema={schema} />; }`;
  expect(sampleIn(code, "tsx")).toEqual({
    format: "zod",
    text: 'import * as z from "zod";\n\nconst email = z.email();\n\nconst schema = z.object({ email });\n',
  });
});

test("each Zod sample of the manual runs in the editor", () => {
  const samples = readDocuments()
    .flatMap(({ tokens }) => descendantsOf(tokens))
    .flatMap((token) => (token.type === "code" && sampleIn(token.text, token.lang ?? "")) || [])
    .filter(({ format }) => format === "zod");
  expect(samples).not.toEqual([]);
  for (const { text } of samples) expect(() => compile(evaluate(text)), text).not.toThrow();
});

const documents = Object.entries({
  "docs/README.md":
    "# Manual\n\n## Use\n\n- [Bee](b.md)\n\n## Look up\n\n| Page |\n| - |\n| [All](all/README.md) |",
  "docs/a.md":
    "# A\n\n## Saving a row\n\nPass `onCellEdit`. See [one](all/one.md#x) and [the source](../src).",
  "docs/b.md": "# B",
  "docs/all/README.md": "# All\n\n[First](one.md)",
  "docs/all/one.md": "# One\n\n## X",
}).map(([path, text]) => parseDocument(path, text));

test("the contents follow the contents page, and leave no page out", () => {
  const entry = (id: string, title: string, below: object[] = []) => ({ id, title, below });
  expect(chaptersOf(documents)).toEqual([
    { title: "Start", entries: [entry("", "Contents")] },
    { title: "Use", entries: [entry("b", "Bee")] },
    { title: "Look up", entries: [entry("all", "All", [entry("all/one", "First")])] },
    { title: "More", entries: [entry("a", "A")] },
  ]);
});

test("a link to a page becomes a route, and one to another file becomes text", () => {
  const paths = documents.map(({ path }) => path);
  const hrefs = JSON.stringify(render(documents[1]!, paths)).match(/"href":"[^"]*"/g);
  expect(hrefs).toEqual(['"href":"#/manual/all/one#x"']);
});

test.each(["onCellEdit", "cell edit", "savi", "savimg row"])("a search finds %s", (query) => {
  const find = indexSections(documents.flatMap(sectionsOf));
  expect(find(query).map(({ href }) => href)).toEqual(["#/manual/a#saving-a-row"]);
});
