import { compile, toJsonSchema } from "formtable/schema";
import { analyseOpenApi } from "./analyseOpenApi.js";
import { analyseResources, resourcesIn } from "./analyseResources.js";
import { analyseUiSchema } from "./analyseUiSchema.js";
import { analyseZod } from "./analyseZod.js";
import type { Analysis } from "./analysis.js";
import type { SchemaFormat } from "./formats.js";
import { parseSource } from "./parse.js";
import { diagnosticsOf, placeDiagnostics, type Locate } from "./problems.js";

function analyseSchema(value: unknown, locate: Locate, uiText: string): Analysis {
  if (typeof value !== "boolean" && (typeof value !== "object" || value === null)) {
    throw new Error('A schema is an object, such as { "fields": [{ "name": "email" }] }.');
  }
  const model = compile(value);
  const problems = placeDiagnostics(model.diagnostics, "warning", locate);
  const json = toJsonSchema(model);
  if (uiText.trim() === "") return { problems, outcome: { kind: "schema", schema: model, json } };

  const ui = analyseUiSchema(json, uiText);
  // A preview without its UI schema could show a password in clear.
  if (!ui.props) return { problems, ui };
  const { schema, submitLabel } = ui.props;
  const hinted = compile(schema, { ui: ui.props.ui });
  return { problems, ui, outcome: { kind: "schema", schema: hinted, json, submitLabel } };
}

/** Turns the editor's text into something to preview, and into problems with their places. */
export async function analyse(format: SchemaFormat, text: string, uiText = ""): Promise<Analysis> {
  if (format === "zod") return analyseZod(text);
  const parsed = parseSource(text);
  if (parsed.problem) return { problems: [parsed.problem] };
  const { value, locate } = parsed;
  const resources = format === "config" ? resourcesIn(value) : undefined;
  if (resources) return analyseResources(resources, locate);
  try {
    return format === "openapi"
      ? analyseOpenApi(value, locate)
      : analyseSchema(value, locate, uiText);
  } catch (error) {
    return { problems: placeDiagnostics(diagnosticsOf(error), "error", locate) };
  }
}
