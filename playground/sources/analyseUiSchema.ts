import { dialectOf, fromJsonForms, fromRjsf, type Migration } from "formtable/migrate";
import { parseSource } from "./parse.js";
import { diagnosticsOf, placeDiagnostics, type Problem } from "./problems.js";
import { isObject } from "./values.js";

const dialects = {
  rjsf: { name: "react-jsonschema-form", functionName: "fromRjsf", convert: fromRjsf },
  jsonForms: { name: "JSON Forms", functionName: "fromJsonForms", convert: fromJsonForms },
};

export interface UiAnalysis {
  /** The text that the problems were found in. */
  text: string;
  /** Its errors, or else what was not carried over. */
  problems: readonly Problem[];
  /** The library that it was written for. Missing, as are the props, if it has an error. */
  library?: string;
  props?: Migration["props"];
}

/** One with no sign of either, such as `{}`, can only be a uiSchema that sets nothing. */
export function dialectFor(uiSchema: unknown): (typeof dialects)[keyof typeof dialects] {
  return dialects[dialectOf(uiSchema) ?? "rjsf"];
}

export function analyseUiSchema(schema: object, text: string): UiAnalysis {
  const parsed = parseSource(text);
  if (parsed.problem) return { text, problems: [parsed.problem] };
  const { value, locate } = parsed;
  try {
    if (!isObject(value)) {
      throw new Error('A UI schema is an object, such as { "bio": { "ui:widget": "textarea" } }.');
    }
    const { name, convert } = dialectFor(value);
    const { props, notes } = convert(schema, value);
    const problems = placeDiagnostics(notes, "info", locate).toSorted((a, b) => a.from - b.from);
    return { text, problems, library: name, props };
  } catch (error) {
    return { text, problems: placeDiagnostics(diagnosticsOf(error), "error", locate) };
  }
}
