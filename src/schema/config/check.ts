import type * as z from "zod/mini";
import { isTimezone } from "../../values/moments.js";
import { getOwn, isList, isPlainObject } from "../../values/objects.js";
import { parseExpression } from "../expressions/parse.js";
import { regexFor } from "../json/pattern.js";
import { isScalarType, kinds } from "../kinds/kinds.js";
import { maxSchemaDepth, tooDeep } from "../limits.js";
import { valueAt, type Path } from "../path.js";
import type { Report } from "../Report.js";
import { didYouMean, quote } from "../suggest.js";
import {
  columnFormat,
  configFormat,
  fieldFormat,
  hintsFormat,
  itemFormat,
  layoutFormat,
  optionFormat,
  optionGroupFormat,
  ruleFormat,
  sectionFormat,
  type Hints,
  type SchemaConfig,
} from "./format.js";

type Issue = z.core.$ZodIssue;

const typeNames: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

const nestedWords: Record<string, string[]> = {
  options: [...Object.keys(optionFormat.shape), ...Object.keys(optionGroupFormat.shape)],
  columns: Object.keys(columnFormat.shape),
  layout: Object.keys(layoutFormat.shape),
  sections: Object.keys(sectionFormat.shape),
  rules: Object.keys(ruleFormat.shape),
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

function suggestWord(word: unknown, known: readonly string[]): string {
  const other = typeof word === "string" ? getOwn(otherWords, word) : undefined;
  return didYouMean(known.some((name) => name === other) ? other : word, known);
}

function describe(issue: Issue, value: unknown, isField: boolean): string {
  if (value === undefined) return "This is missing.";
  if (issue.code === "invalid_type") {
    return `Expected ${typeNames[issue.expected] ?? issue.expected}, not ${quote(value)}.`;
  }
  if (issue.code === "too_small") {
    if (isList(value)) return "This list is empty.";
    return `Expected ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}.`;
  }
  if (issue.code === "too_big") return `Expected at most ${issue.maximum}.`;
  if (issue.code !== "invalid_value") return `${quote(value)} is not allowed here.`;
  const known = issue.values.map(String);
  const advice = suggestWord(value, known) || ` Use one of: ${known.join(", ")}.`;
  return `${quote(value)} is not ${isField ? "a field type" : "allowed here"}.${advice}`;
}

/** Of a union's failed members, the one that the author most likely meant. */
function nearestMember(members: Issue[][]): Issue[] | undefined {
  const weight = (issues: Issue[]): number =>
    issues.reduce((sum, issue) => sum + ("keys" in issue ? issue.keys.length : 1), 0);
  return members
    .filter(([first]) => first?.code !== "invalid_type" || first.path.length > 0)
    .toSorted((a, b) => weight(a) - weight(b))[0];
}

function checkShape(format: z.ZodMiniObject, input: unknown, at: Path, report: Report): boolean {
  function tell(issue: Issue, prefix: Path): void {
    const path = [...prefix, ...issue.path.filter((key) => typeof key !== "symbol")];
    const member = issue.code === "invalid_union" ? nearestMember(issue.errors) : undefined;
    if (member) {
      for (const inner of member) tell(inner, path);
    } else if (issue.code === "unrecognized_keys") {
      const holder = path.findLast((key) => typeof key === "string");
      const known = nestedWords[holder ?? ""] ?? Object.keys(format.shape);
      for (const key of issue.keys) {
        report.error([...at, ...path, key], `"${key}" is not a setting.${suggestWord(key, known)}`);
      }
    } else {
      const isField = path.length === 1 && path[0] === "type";
      report.error([...at, ...path], describe(issue, valueAt(input, path), isField));
    }
  }

  const issues = format.safeParse(input).error?.issues ?? [];
  for (const issue of issues) tell(issue, []);
  return issues.length === 0;
}

export const expressionHints = ["visibleWhen", "requiredWhen", "readOnlyWhen", "computed"] as const;

function checkSyntax(source: unknown, at: Path, report: Report): void {
  if (typeof source !== "string") return;
  try {
    parseExpression(source);
  } catch (error) {
    report.error(at, error instanceof Error ? error.message : String(error));
  }
}

/** What a shape can't say: that a zone exists, that an expression parses, and so on. */
function checkMeaning(hints: Record<string, unknown>, at: Path, report: Report): void {
  const { timezone, offset, currency, country, pattern, rules, min, max } = hints;
  const refuse = (key: string, what: string): void =>
    report.error([...at, key], `${quote(hints[key])} is not ${what}.`);

  if (typeof timezone === "string" && timezone !== "pick" && !isTimezone(timezone)) {
    const advice = didYouMean(timezone, Intl.supportedValuesOf("timeZone"));
    report.error([...at, "timezone"], `${quote(timezone)} is not an IANA time zone.${advice}`);
  }
  if (typeof offset === "string" && !/^[+-]([01]\d|2[0-3]):[0-5]\d$/.test(offset)) {
    refuse("offset", 'an offset such as "+07:00"');
  }
  if (typeof currency === "string" && !/^[A-Z]{3}$/.test(currency)) {
    refuse("currency", 'a currency code such as "EUR"');
  }
  if (typeof country === "string" && !/^[A-Z]{2}$/.test(country)) {
    refuse("country", 'a country code such as "ID"');
  }
  if (typeof pattern === "string" && !regexFor(pattern)) refuse("pattern", "a regular expression");

  const type = hints.type ?? hints.widget;
  const bounds = isScalarType(type) ? kinds[type].bounds : undefined;
  for (const key of ["min", "max"]) {
    if (bounds && hints[key] !== undefined && !bounds.accepts(hints[key])) refuse(key, bounds.name);
  }
  if (typeof min === "number" && typeof max === "number" && min > max) {
    report.error([...at, "min"], `${min} is more than "max", ${max}, so no value would pass.`);
  }

  for (const key of expressionHints) checkSyntax(hints[key], [...at, key], report);
  for (const [index, rule] of (isList(rules) ? rules : []).entries()) {
    checkSyntax(getOwn(rule, "assert"), [...at, "rules", index, "assert"], report);
  }
}

export function checkHints(hints: unknown, at: Path, report: Report): hints is Hints {
  if (isPlainObject(hints)) checkMeaning(hints, at, report);
  return checkShape(hintsFormat, hints, at, report);
}

function checkField(field: unknown, at: Path, depth: number, report: Report): void {
  if (depth > maxSchemaDepth) return report.error([], tooDeep);
  checkShape(at.at(-1) === "of" ? itemFormat : fieldFormat, field, at, report);
  if (!isPlainObject(field)) return;
  checkMeaning(field, at, report);

  const { type } = field;
  let needs = isScalarType(type) ? kinds[type].needs : undefined;
  if (type === "object") needs = ["fields"];
  if (type === "list") needs = ["of"];
  if (needs?.every((key) => field[key] === undefined)) {
    const words = needs.map(quote).join(" or ");
    report.error(at, `A field of type ${quote(type)} needs ${words}.`);
  }
  for (const [key, owner] of Object.entries({ fields: "object", of: "list" })) {
    if (field[key] !== undefined && type !== undefined && type !== owner) {
      report.error([...at, key], `Only a field of type "${owner}" has "${key}".`);
    }
  }
  checkFields(field.fields, at, depth, report);
  if (field.of !== undefined) checkField(field.of, [...at, "of"], depth + 1, report);
}

function checkFields(fields: unknown, at: Path, depth: number, report: Report): void {
  const names = new Set<unknown>();
  for (const [index, field] of (isList(fields) ? fields : []).entries()) {
    const place = [...at, "fields", index];
    checkField(field, place, depth + 1, report);
    const name = getOwn(field, "name");
    if (name === "") report.error([...place, "name"], "A field needs a name.");
    else if (typeof name === "string" && names.has(name)) {
      report.error([...place, "name"], `Another field is already named ${quote(name)}.`);
    }
    names.add(name);
  }
}

export function assertConfig(
  config: Record<string, unknown>,
  report: Report,
): asserts config is Record<string, unknown> & SchemaConfig {
  checkShape(configFormat, config, [], report);
  checkMeaning(config, [], report);
  checkFields(config.fields, [], 0, report);
  report.stopOnErrors();
}
