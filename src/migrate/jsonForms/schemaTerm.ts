import { isList, isPlainObject } from "../../base/objects.js";
import type { Path } from "../../base/path.js";
import { quote } from "../../schema/suggest.js";
import { findProperty, type DataPath, type Node, type Target } from "../fields.js";
import { itemsOf, type Setting } from "../Settings.js";
import { holds } from "../widgets.js";
import { allOf, anyOf, atom, compare, not, oneOf, quoted, type Term } from "./terms.js";

/** A part of a rule that no expression can stand for. */
export class RuleError extends Error {
  readonly at: Path;

  constructor(at: Path, message: string) {
    super(message);
    this.at = at;
  }
}

/** The value that a condition's schema tests. */
export interface Subject extends Target {
  nameOf: (path: DataPath) => string;
  /** An enclosing test has made sure that there is a value. */
  isPresent: boolean;
}

const maxDepth = 200;

export function literal({ value, at }: Setting): string {
  if (typeof value === "string") return quoted(value);
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) {
    return JSON.stringify(value);
  }
  if (isList(value) && at.length < maxDepth) {
    return `[${itemsOf({ value, at }).map(literal).join(", ")}]`;
  }
  throw new RuleError(at, `An expression can't compare with ${quote(value)}.`);
}

function listIn({ value, at }: Setting): Setting[] {
  if (!isList(value)) throw new RuleError(at, `Expected a list, not ${quote(value)}.`);
  return itemsOf({ value, at });
}

function membersIn({ value, at }: Setting): [string, Setting][] {
  if (!isPlainObject(value)) throw new RuleError(at, `Expected an object, not ${quote(value)}.`);
  if (at.length > maxDepth) throw new RuleError(at.slice(0, 1), "It is nested too deeply.");
  return Object.entries(value).map(([key, member]) => [key, { value: member, at: [...at, key] }]);
}

function typeOf(node: Node): string | undefined {
  if (node.kind === "object") return "object";
  if (node.kind === "list" || (node.kind === "scalar" && node.multiple)) return "array";
  return ["string", "number", "boolean"].find((type) => holds(node, type));
}

export const isEmpty = ({ nameOf, path }: Subject): Term => atom(`isEmpty(${nameOf(path)})`);

function propertyOf(subject: Subject, key: unknown, at: Path): Subject {
  const property = findProperty(subject, String(key));
  if (typeof property === "string") throw new RuleError(at, property);
  return { ...subject, ...property, isPresent: false };
}

const limits = new Map<string, [type: string, operator: string]>([
  ["minimum", ["number", ">="]],
  ["maximum", ["number", "<="]],
  ["exclusiveMinimum", ["number", ">"]],
  ["exclusiveMaximum", ["number", "<"]],
  ["minLength", ["string", ">="]],
  ["maxLength", ["string", "<="]],
  ["minItems", ["array", ">="]],
  ["maxItems", ["array", "<="]],
]);

function containsTerm(name: string, setting: Setting): Term {
  const [[keyword, wanted] = [], other] = membersIn(setting);
  if (!wanted || other || (keyword !== "const" && keyword !== "enum")) {
    throw new RuleError(setting.at, 'Of "contains", only "const" and "enum" are understood.');
  }
  const values = keyword === "enum" ? listIn(wanted) : [wanted];
  return anyOf(values.map((value) => atom(`includes(${name}, ${literal(value)})`)));
}

function keywordTerm(subject: Subject, keyword: string, setting: Setting): Term {
  const { value, at } = setting;
  const { node, nameOf, path } = subject;
  const type = typeOf(node);
  const each = (): Term[] => listIn(setting).map((one) => schemaTerm(subject, one));
  // As in JSON Schema, a keyword about one type of value passes where there is no value.
  const ifPresent = (term: Term): Term =>
    subject.isPresent || type === "array" ? term : anyOf([isEmpty(subject), term]);

  const [limited, operator] = limits.get(keyword) ?? [];
  if (operator && limited === type && Number.isFinite(value)) {
    const measure = type === "number" ? nameOf(path) : `len(${nameOf(path)})`;
    return ifPresent(compare(measure, operator, literal(setting)));
  }
  const isWhole = value === "integer" && node.kind === "scalar" && node.whole;
  if (keyword === "type" && (value === type || isWhole)) {
    return subject.isPresent ? atom("true") : not(isEmpty(subject));
  }
  if (keyword === "contains" && type === "array") return containsTerm(nameOf(path), setting);
  switch (keyword) {
    case "const":
      return compare(nameOf(path), "==", literal(setting));
    case "enum":
      return atom(`includes([${listIn(setting).map(literal).join(", ")}], ${nameOf(path)})`);
    case "not":
      return not(schemaTerm(subject, setting));
    case "allOf":
      return allOf(each());
    case "anyOf":
      return anyOf(each());
    case "oneOf":
      return oneOf(each());
    case "required": {
      const properties = listIn(setting).map((key) => propertyOf(subject, key.value, key.at));
      return ifPresent(allOf(properties.map((property) => not(isEmpty(property)))));
    }
    case "properties":
      return allOf(
        membersIn(setting).map(([key, schema]) => {
          const property = propertyOf(subject, key, schema.at);
          return anyOf([isEmpty(property), schemaTerm({ ...property, isPresent: true }, schema)]);
        }),
      );
    default:
      throw new RuleError(at, `No expression stands for ${quote(keyword)} on this field.`);
  }
}

/** An expression that holds when the subject's value is valid under a schema. */
export function schemaTerm(subject: Subject, schema: Setting): Term {
  if (typeof schema.value === "boolean") return atom(String(schema.value));
  const terms = membersIn(schema).map(([keyword, one]) => keywordTerm(subject, keyword, one));
  return allOf(terms.filter(({ text }) => text !== "true"));
}
