import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { isTimezone } from "../../../values/moments.js";
import { didYouMean, quote } from "../../suggest.js";
import { builtInTypes, isScalarType } from "../../types/builtInTypes.js";
import { regexFor } from "../json/pattern.js";
import { maxSchemaDepth, tooDeep } from "../limits.js";
import type { Report } from "../Report.js";
import { checkShape } from "./checkShape.js";
import type { Hints, SchemaConfig } from "./format.js";

export const expressionHints = ["visibleWhen", "requiredWhen", "readOnlyWhen", "computed"] as const;

function checkSyntax(source: unknown, at: Path, report: Report): void {
  if (typeof source === "string") report.checks.syntax(source, at, report);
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
  const bounds = isScalarType(type) ? builtInTypes[type].bounds : undefined;
  for (const key of ["min", "max"]) {
    if (bounds && hints[key] !== undefined && !bounds.accepts(hints[key])) refuse(key, bounds.name);
  }
  // A config's slider has an end even where none is written.
  const most = max ?? (hints.type === "range" ? builtInTypes.range.schema({}).maximum : undefined);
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
  return checkShape("hints", hints, at, report);
}

function checkField(field: unknown, at: Path, depth: number, report: Report): void {
  if (depth > maxSchemaDepth) return report.error([], tooDeep);
  checkShape(at.at(-1) === "of" ? "item" : "field", field, at, report);
  if (!isPlainObject(field)) return;
  checkMeaning(field, at, report);

  const { type } = field;
  let needs = isScalarType(type) ? builtInTypes[type].needs : undefined;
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
