import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { isTimezone } from "../../../values/moments.js";
import { didYouMean, quote } from "../../suggest.js";
import { containerTypes } from "../../types/registry.js";
import type { TypeDefinition } from "../../types/TypeDefinition.js";
import { regexFor } from "../json/pattern.js";
import { maxSchemaDepth, tooDeep } from "../limits.js";
import type { Report } from "../Report.js";
import { checkShape, suggestWord } from "./checkShape.js";
import type { Hints, SchemaConfig } from "./format.js";

export const expressionHints = [
  "visibleWhen",
  "requiredWhen",
  "readOnlyWhen",
  "computed",
  "defaultFrom",
] as const;

function checkSyntax(source: unknown, at: Path, report: Report): void {
  if (typeof source === "string") report.checks.syntax(source, at, report);
}

/** The type that a field or its hints name for certain. */
function definitionOf(hints: unknown, { types }: Report): TypeDefinition | undefined {
  const name = getOwn(hints, "type") ?? getOwn(hints, "fieldType");
  if (typeof name === "string") return types.get(name)?.definition;
  const widget = getOwn(hints, "widget");
  const definition = typeof widget === "string" ? types.get(widget)?.definition : undefined;
  return definition?.suits ? undefined : definition;
}

function checkTypeName(name: unknown, others: readonly string[], at: Path, report: Report): void {
  if (typeof name !== "string" || report.types.has(name) || others.includes(name)) return;
  const names = [...report.types.keys(), ...others];
  const advice =
    suggestWord(name, names) ||
    ` Use one of: ${names.join(", ")}. An app's own type must be in "fieldTypes".`;
  report.error(at, `${quote(name)} is not a field type.${advice}`);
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

  checkTypeName(hints.fieldType, [], [...at, "fieldType"], report);
  const bounds = definitionOf(hints, report)?.bounds;
  for (const key of ["min", "max"]) {
    if (bounds && hints[key] !== undefined && !bounds.accepts(hints[key])) refuse(key, bounds.name);
  }
  // A config's slider has an end even where none is written.
  const most = max ?? (hints.type === undefined ? undefined : bounds?.usualMax);
  if (typeof min === "number" && typeof most === "number" && min > most) {
    report.error([...at, "min"], `${min} is more than "max", ${most}, so no value would pass.`);
  }

  for (const key of expressionHints) checkSyntax(hints[key], [...at, key], report);
  for (const [index, rule] of (isList(rules) ? rules : []).entries()) {
    checkSyntax(getOwn(rule, "assert"), [...at, "rules", index, "assert"], report);
  }
}

export function checkHintSettings(hints: unknown, at: Path, report: Report): hints is Hints {
  if (isPlainObject(hints)) checkMeaning(hints, at, report);
  return checkShape("hints", hints, at, report, definitionOf(hints, report)?.settings);
}

function checkField(field: unknown, at: Path, depth: number, report: Report): void {
  if (depth > maxSchemaDepth) return report.error([], tooDeep);
  const definition = definitionOf(field, report);
  checkTypeName(getOwn(field, "type"), containerTypes, [...at, "type"], report);
  checkShape(at.at(-1) === "of" ? "item" : "field", field, at, report, definition?.settings);
  if (!isPlainObject(field)) return;
  checkMeaning(field, at, report);

  const { type } = field;
  let needs = type === undefined ? undefined : definition?.needs;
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
  checkShape("config", config, [], report);
  checkMeaning(config, [], report);
  checkFields(config.fields, [], 0, report);
  report.stopOnErrors();
}
