import type { Work } from "../storage/work.js";
import { resourcesIn } from "./analyseResources.js";
import { dialectFor } from "./analyseUiSchema.js";
import type { SchemaFormat } from "./formats.js";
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

function declareSchema(format: SchemaFormat, text: string): Declaration {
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

function declareUiSchema(uiText: string): Piece {
  const uiSchema = valueOf(uiText);
  const { functionName } = dialectFor(uiSchema);
  return {
    imports: [`import { ${functionName} } from "formtable/migrate";`],
    code: [
      `const uiSchema = ${printJson(uiSchema)};\n`,
      "// The result's `notes` list what is not carried over.",
      `const { props } = ${functionName}(schema, uiSchema);`,
    ].join("\n"),
  };
}

function component(name: string, props: string, element: string): string {
  return `export function ${name}(${props}) {\n  return ${element};\n}`;
}

const adminImport = 'import { SchemaAdmin } from "formtable/admin";';
const admin = component("Admin", "", "<SchemaAdmin resources={resources} provider={provider} />");

function formPiece(props: string): Piece {
  return {
    imports: ['import { SchemaForm } from "formtable";'],
    code: component("Form", "", `<SchemaForm ${props} onSubmit={(value) => console.log(value)} />`),
  };
}

const modelPiece: Piece = {
  imports: ['import { compile } from "formtable/schema";'],
  code: "const model = compile(schema, props);",
};

const views: Record<Work["view"], (schema: string) => Piece> = {
  form: (schema) => formPiece(`schema={${schema}}`),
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

function resourcesPiece(resources: readonly unknown[]): Piece {
  return {
    imports: [adminImport, 'import { restProvider } from "formtable/data";'],
    code: [
      `const resources = ${printJson(resources)};`,
      'const provider = restProvider("/api");\n',
      admin,
    ].join("\n"),
  };
}

function piecesOf(
  format: SchemaFormat,
  text: string,
  view: Work["view"],
  uiText?: string,
): Piece[] {
  if (format === "openapi") return [apiPiece(text)];
  const resources = format === "config" ? resourcesIn(valueOf(text)) : undefined;
  if (resources) return [resourcesPiece(resources)];
  const declaration = declareSchema(format, text);
  if (uiText === undefined) return [declaration, views[view](declaration.name)];
  const shown = view === "form" ? [formPiece("{...props}")] : [modelPiece, views[view]("model")];
  return [declaration, declareUiSchema(uiText), ...shown];
}

/** A module that shows, in an app, the view that is open. Several resources give their admin. */
export function reactCode(
  format: SchemaFormat,
  text: string,
  view: Work["view"],
  uiText?: string,
): string {
  const pieces = piecesOf(format, text, view, uiText);
  const imports = [...pieces.flatMap((piece) => piece.imports), 'import "formtable/styles.css";'];
  return `${[imports.join("\n"), ...pieces.map((piece) => piece.code)].join("\n\n")}\n`;
}
