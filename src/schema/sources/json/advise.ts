import { isPlainObject } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { didYouMean, quote } from "../../suggest.js";
import { formatNames, isKnownFormat } from "../../validation/json/formats.js";
import type { Report } from "../Report.js";
import {
  isSchemaObject,
  listKeywords,
  requiredKeys,
  schemaKeywords,
  type SchemaObject,
} from "./keywords.js";
import { metaschema, shapes } from "./lint.js";

const annotations = [
  "type",
  "const",
  "title",
  "description",
  "default",
  "examples",
  "example",
  "readOnly",
  "writeOnly",
  "nullable",
  "deprecated",
  "$schema",
  "$id",
  "id",
  "$comment",
  "$anchor",
  "x-ui",
];

const notDrawn = new Set(["not", "contains", "propertyNames", "unevaluatedItems"]);

let keywords: Set<string> | undefined;

function formatAdvice(format: string): string | undefined {
  if (format === "hostname") {
    return 'An international label ("xn--…") is checked for its shape, not decoded.';
  }
  if (isKnownFormat(format)) return undefined;
  return `The format ${quote(format)} is not checked.${didYouMean(format, formatNames())}`;
}

function conditionAdvice(schema: SchemaObject): string | undefined {
  const test = schema.if;
  if (!isSchemaObject(test) || !isPlainObject(test.properties)) return undefined;
  const demanded = [...requiredKeys(test), ...requiredKeys(schema)];
  const unanswered = Object.keys(test.properties).filter((key) => !demanded.includes(key));
  if (unanswered.length === 0) return undefined;
  return (
    `This holds while ${unanswered.map(quote).join(", ")} is unanswered, so "then" shows at once. ` +
    `To wait for an answer, add "required": ${JSON.stringify(unanswered)} to the "if".`
  );
}

function adviceOn(keyword: string, value: unknown, schema: SchemaObject): string | undefined {
  if (keyword === "format") return formatAdvice(String(value));
  if (keyword === "if") return conditionAdvice(schema);
  if (keyword === "required" && value === true) {
    return 'This has no effect. List the name in the parent\'s "required" instead.';
  }
  if (keyword === "$schema" && !metaschema.test(String(value))) {
    return `${quote(value)} is not a known draft. The standard keywords are used.`;
  }
  if (notDrawn.has(keyword) && value !== false) {
    return `"${keyword}" is validated, but it doesn't shape the form.`;
  }
  keywords ??= new Set([...shapes.keys(), ...schemaKeywords, ...listKeywords, ...annotations]);
  const near = keywords.has(keyword) ? "" : didYouMean(keyword, keywords);
  return near ? `"${keyword}" is not a keyword, so it has no effect.${near}` : undefined;
}

/** Warns of what has no effect, is not checked, or is not drawn. */
export function advise(schema: SchemaObject, at: Path, report: Report): void {
  for (const [keyword, value] of Object.entries(schema)) {
    const advice = value === undefined ? undefined : adviceOn(keyword, value, schema);
    if (advice) report.warn([...at, keyword], advice);
  }
}
