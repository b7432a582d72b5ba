import { compile, toJsonSchema } from "formtable/schema";
import { analyseOpenApi } from "./analyseOpenApi.js";
import { analyseZod } from "./analyseZod.js";
import type { Analysis } from "./analysis.js";
import type { Format } from "./formats.js";
import { parseSource } from "./parse.js";
import { diagnosticsOf, placeDiagnostics, type Locate } from "./problems.js";

function analyseSchema(value: unknown, locate: Locate): Analysis {
  if (typeof value !== "boolean" && (typeof value !== "object" || value === null)) {
    throw new Error('A schema is an object, such as { "fields": [{ "name": "email" }] }.');
  }
  const model = compile(value);
  return {
    problems: placeDiagnostics(model.diagnostics, "warning", locate),
    outcome: { kind: "schema", schema: model, json: toJsonSchema(model) },
  };
}

/** Turns the editor's text into something to preview, and into problems with their places. */
export async function analyse(format: Format, text: string): Promise<Analysis> {
  if (format === "zod") return analyseZod(text);
  const parsed = parseSource(text);
  if (parsed.problem) return { problems: [parsed.problem] };
  const { value, locate } = parsed;
  try {
    return format === "openapi" ? analyseOpenApi(value, locate) : analyseSchema(value, locate);
  } catch (error) {
    return { problems: placeDiagnostics(diagnosticsOf(error), "error", locate) };
  }
}
