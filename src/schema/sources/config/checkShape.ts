import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { didYouMean, quote } from "../../suggest.js";
import type { TypeDefinition } from "../../types/TypeDefinition.js";
import { Evaluator } from "../../validation/json/Evaluator.js";
import { Place, type KeywordError } from "../../validation/json/Place.js";
import type { SchemaObject } from "../json/keywords.js";
import { SchemaSet } from "../json/SchemaSet.js";
import type { Report } from "../Report.js";
import { config, hints, item } from "./shapes.generated.js";

function shape(properties: SchemaObject["properties"], ...required: string[]): SchemaObject {
  return { type: "object", properties, required, additionalProperties: false };
}

const { columns = true, layout = true, rules = true } = hints;

const shapes = {
  hints: shape(hints),
  item: shape({ ...hints, ...item }),
  field: shape({ ...hints, ...item }, "name"),
  config: shape({ ...config, columns, layout, rules }, "fields"),
};

const evaluator = new Evaluator(new SchemaSet(true));

const typeNames: Record<string, string> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

const limitNames: Record<string, string> = {
  minimum: "at least",
  exclusiveMinimum: "more than",
  maximum: "at most",
};

/** Words that people bring from JSON Schema or HTML, and the ones used here. */
const otherWords: Record<string, string> = {
  string: "text",
  boolean: "checkbox",
  array: "list",
  tel: "phone",
  dropdown: "select",
  title: "label",
  description: "help",
  minimum: "min",
  maximum: "max",
  enum: "options",
  items: "of",
  properties: "fields",
  defaultValue: "default",
};

export function suggestWord(word: unknown, known: readonly string[]): string {
  const other = typeof word === "string" ? getOwn(otherWords, word) : undefined;
  return didYouMean(known.some((name) => name === other) ? other : word, known);
}

function describe({ place, rule, limit }: KeywordError): string {
  const { value, key } = place;
  const limits = (isList(limit) ? limit : [limit]).map(String);
  if (rule === "required") return "This is missing.";
  if (rule === "minItems") return "This list is empty.";
  if (rule === "unknownKey") return `"${key}" is not a setting.${suggestWord(key, limits)}`;
  if (rule === "type") {
    return `Expected ${limits.map((type) => typeNames[type]).join(" or ")}, not ${quote(value)}.`;
  }
  if (rule in limitNames) return `Expected ${limitNames[rule]} ${limits.join()}.`;
  if (rule !== "enum" && rule !== "const")
    return `${quote(value)} does not meet this setting's "${rule}".`;
  const advice = suggestWord(value, limits) || ` Use one of: ${limits.join(", ")}.`;
  return `${quote(value)} is not allowed here.${advice}`;
}

/** A setting that is also a shared word must meet both shapes. */
function withSettings(usual: SchemaObject, settings: TypeDefinition["settings"]): SchemaObject {
  if (!settings) return usual;
  const properties = { ...usual.properties };
  for (const [key, own] of Object.entries(settings)) {
    const shared = Object.hasOwn(properties, key) ? properties[key] : undefined;
    properties[key] = shared === undefined ? own : { allOf: [shared, own] };
  }
  return { ...usual, properties };
}

/** Checks the words of a config, of one of its fields, or of `x-ui`, and their types. */
export function checkShape(
  name: keyof typeof shapes,
  input: unknown,
  at: Path,
  report: Report,
  settings?: TypeDefinition["settings"],
): boolean {
  if (!isPlainObject(input)) {
    report.error(at, `Expected a plain object, not ${quote(input)}.`);
    return false;
  }
  const { errors } = evaluator.evaluate(withSettings(shapes[name], settings), new Place(input));
  for (const error of errors) report.error([...at, ...error.place.path], describe(error));
  return errors.length === 0;
}
