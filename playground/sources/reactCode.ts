import type { Work } from "../storage/work.js";
import type { Format } from "./formats.js";
import { namedSchema } from "./namedSchema.js";
import { parseSource } from "./parse.js";
import { printJson } from "./printJson.js";
import { listOf, valueAt } from "./values.js";

interface Piece {
  imports: string[];
  code: string;
}

interface Declaration extends Piece {
  name: string;
}

function valueOf(text: string): unknown {
  const parsed = parseSource(text);
  return parsed.problem ? undefined : parsed.value;
}

function declareSchema(format: Format, text: string): Declaration {
  if (format === "zod") {
    const { code = "", name = "schema" } = namedSchema(text) ?? {};
    const imports = /from ["']zod/.test(code) ? [] : ['import * as z from "zod";'];
    return { imports, code: code.trim(), name };
  }
  const value = valueOf(text);
  const json = printJson(value);
  if (listOf(valueAt(value, ["fields"])).length === 0) {
    return { imports: [], code: `const schema = ${json};`, name: "schema" };
  }
  const imports = ['import { defineSchema } from "formtable/schema";'];
  return { imports, code: `const schema = defineSchema(${json});`, name: "schema" };
}

function component(name: string, props: string, element: string): string {
  return `export function ${name}(${props}) {\n  return ${element};\n}`;
}

const adminImport = 'import { SchemaAdmin } from "formtable/admin";';
const admin = component("Admin", "", "<SchemaAdmin resources={resources} provider={provider} />");

const views: Record<Work["view"], (schema: string) => Piece> = {
  form: (schema) => ({
    imports: ['import { SchemaForm } from "formtable";'],
    code: component(
      "Form",
      "",
      `<SchemaForm schema={${schema}} onSubmit={(value) => console.log(value)} />`,
    ),
  }),
  table: (schema) => ({
    imports: ['import { SchemaTable } from "formtable";'],
    code: component(
      "Table",
      "{ rows }: { rows: { id: string | number }[] }",
      `<SchemaTable schema={${schema}} data={rows} identifier="id" />`,
    ),
  }),
  admin: (schema) => ({
    imports: [adminImport, 'import { restProvider } from "formtable/data";'],
    code: [
      `const resources = [{ name: "records", schema: ${schema} }];`,
      'const provider = restProvider("/api");\n',
      admin,
    ].join("\n"),
  }),
};

function apiPiece(text: string): Piece {
  return {
    imports: [
      adminImport,
      'import { openApiProvider, resourcesFromOpenApi } from "formtable/data";',
    ],
    code: [
      `const api = ${printJson(valueOf(text))};\n`,
      "const { resources } = resourcesFromOpenApi(api);",
      'const provider = openApiProvider(api, { baseUrl: "/api" });\n',
      admin,
    ].join("\n"),
  };
}

function piecesOf(format: Format, text: string, view: Work["view"]): Piece[] {
  if (format === "openapi") return [apiPiece(text)];
  const declaration = declareSchema(format, text);
  return [declaration, views[view](declaration.name)];
}

/** A module that shows, in an app, the view that is open. An OpenAPI document gives its admin. */
export function reactCode(format: Format, text: string, view: Work["view"]): string {
  const pieces = piecesOf(format, text, view);
  const imports = [...pieces.flatMap((piece) => piece.imports), 'import "formtable/styles.css";'];
  return `${[imports.join("\n"), ...pieces.map((piece) => piece.code)].join("\n\n")}\n`;
}
