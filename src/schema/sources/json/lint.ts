import { isList, isPlainObject } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { didYouMean, quote } from "../../suggest.js";
import { checkHintSettings } from "../config/check.js";
import type { Report } from "../Report.js";
import {
  definitionKeywords,
  forEachSubschema,
  isSchema,
  isSchemaObject,
  mapKeywords,
  refKeywords,
  type SchemaObject,
} from "./keywords.js";
import { regexFor } from "./pattern.js";
import type { SchemaSet } from "./SchemaSet.js";

type Shape = [name: string, fits: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string";
const isNames = (value: unknown): boolean => isList(value) && value.every(isText);
const isFlag = (value: unknown): boolean => typeof value === "boolean";

export const shapes = new Map<string, Shape>();

function expectShape(keywords: Iterable<string>, ...shape: Shape): void {
  for (const keyword of keywords) shapes.set(keyword, shape);
}

expectShape([...refKeywords, "pattern", "format"], "text", isText);
expectShape(["minimum", "maximum"], "a number", Number.isFinite);
expectShape(["exclusiveMinimum", "exclusiveMaximum"], "a number", (value) => {
  return Number.isFinite(value) || isFlag(value);
});
expectShape(["multipleOf"], "a number above 0", (value) => typeof value === "number" && value > 0);
expectShape(
  ["Length", "Items", "Properties", "Contains"].flatMap((what) => [`min${what}`, `max${what}`]),
  "a whole number",
  (value) => Number.isInteger(value) && Number(value) >= 0,
);
expectShape(["uniqueItems"], "true or false", isFlag);
expectShape(["required"], "a list of names", (value) => isNames(value) || isFlag(value));
expectShape(["enum", "allOf", "anyOf", "oneOf", "prefixItems"], "a list", isList);
expectShape(mapKeywords, "an object", isPlainObject);
expectShape(["dependentRequired"], "an object holding lists of names", (value) => {
  return isPlainObject(value) && Object.values(value).every(isNames);
});

const typeNames = ["string", "number", "integer", "boolean", "object", "array", "null"];
export const metaschema = /^https?:\/\/json-schema\.org\//;

// Longer chains of schemas that apply to one value would overflow the stack.
const maxChain = 300;

interface Linter {
  set: SchemaSet;
  report: Report;
}

/** Most keywords are plainly right, and a large schema has thousands. */
function needsLook(keyword: string, value: unknown): boolean {
  if (keyword === "type") return typeof value !== "string" || !typeNames.includes(value);
  return (
    keyword === "x-ui" || keyword.startsWith("pattern") || shapes.get(keyword)?.[1](value) === false
  );
}

function lintKeyword(keyword: string, value: unknown, at: Path, { report }: Linter): void {
  const [name, fits] = shapes.get(keyword) ?? [];
  if (fits && !fits(value)) {
    report.error(at, `Expected ${name}, not ${quote(value)}.`);
  } else if (keyword === "type") {
    for (const type of [value].flat()) {
      if (typeNames.some((known) => known === type)) continue;
      const advice = didYouMean(type, typeNames) || ` Use one of: ${typeNames.join(", ")}.`;
      report.error(at, `${quote(type)} is not a JSON Schema type.${advice}`);
    }
  } else if (keyword === "pattern" || keyword === "patternProperties") {
    for (const source of isPlainObject(value) ? Object.keys(value) : [String(value)]) {
      if (!regexFor(source)) report.error(at, `${quote(source)} is not a regular expression.`);
    }
  } else if (keyword === "x-ui") {
    checkHintSettings(value, at, report);
  }
}

function lintReference(holder: SchemaObject, reference: string, at: Path, linter: Linter): void {
  const { set, report } = linter;
  if (metaschema.test(reference)) {
    return report.warn(at, `${quote(reference)} is not in "refs", so any value passes here.`);
  }
  if (!reference.startsWith("#")) {
    const advice = 'Nothing is ever fetched: pass the document in the "refs" option.';
    return report.error(at, `"${reference}" was not found. ${advice}`);
  }
  const folder = reference.slice(0, reference.lastIndexOf("/"));
  const neighbours = Object.keys(set.resolve(holder, folder) ?? {});
  const advice = didYouMean(reference.slice(folder.length + 1), neighbours);
  report.error(at, `${quote(reference)} points at nothing.${advice}`);
}

/** Refuses references that lead only to each other, and chains too long to follow. */
function lintChains(schemas: Iterable<SchemaObject>, { set, report }: Linter): void {
  const lengths = new Map<SchemaObject, number>();
  const open: SchemaObject[] = [];

  function measure(schema: unknown): number {
    if (!isSchemaObject(schema)) return 0;
    const known = lengths.get(schema);
    if (known !== undefined) return known;
    if (open.length > maxChain) return Infinity;
    if (open.includes(schema)) {
      const loop = open.slice(open.indexOf(schema));
      const isBare = (link: SchemaObject): boolean =>
        link.$ref !== undefined || link.allOf?.length === 1;
      if (loop.every(isBare)) {
        const message = "This reference leads back to itself without describing any value.";
        report.error([...set.locate(schema).path, "$ref"], message);
      }
      return 0;
    }
    open.push(schema);
    const { $ref, allOf = [], anyOf = [], oneOf = [] } = schema;
    const next = [$ref && set.resolve(schema, $ref), ...allOf, ...anyOf, ...oneOf];
    next.push(schema.not, schema.if, schema.then, schema.else);
    const length = 1 + next.reduce((most: number, child) => Math.max(most, measure(child)), 0);
    open.pop();
    lengths.set(schema, length);
    return length;
  }

  for (const schema of schemas) {
    const { $ref, allOf, anyOf, oneOf, not, if: test } = schema;
    if (($ref ?? allOf ?? anyOf ?? oneOf ?? not ?? test) === undefined) continue;
    if (measure(schema) <= maxChain) continue;
    const message = `More than ${maxChain} references and combinations follow each other here.`;
    return report.error(set.locate(schema).path, message);
  }
}

/** Checks and returns every schema that the root can reach. Unused definitions may be broken. */
export function lint(set: SchemaSet, report: Report): SchemaObject[] {
  const linter = { set, report };
  const reached = new Set<SchemaObject>(isSchemaObject(set.root) ? [set.root] : []);

  for (const schema of reached) {
    const at = set.locate(schema).path;
    for (const keyword in schema) {
      const value: unknown = Reflect.get(schema, keyword);
      if (value !== undefined && needsLook(keyword, value)) {
        lintKeyword(keyword, value, [...at, keyword], linter);
      }
    }
    for (const keyword of refKeywords) {
      const reference = schema[keyword];
      if (typeof reference !== "string") continue;
      const target = set.resolve(schema, reference);
      if (target === undefined) lintReference(schema, reference, [...at, keyword], linter);
      if (isSchemaObject(target)) reached.add(target);
    }
    forEachSubschema(schema, (child, steps) => {
      const isDefinition = definitionKeywords.has(String(steps[0]));
      if (isDefinition && !set.hasDynamicScope) return;
      if (isSchemaObject(child)) reached.add(child);
      if (isSchema(child)) return;
      report.error([...at, ...steps], `Expected a schema, not ${quote(child)}.`);
    });
  }
  report.stopOnErrors();
  lintChains(reached, linter);
  report.stopOnErrors();
  return [...reached];
}
