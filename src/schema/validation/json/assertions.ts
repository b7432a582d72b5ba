import { isEqual } from "../../../base/equality.js";
import { isList } from "../../../base/objects.js";
import { isMultipleOf } from "../../../values/numbers.js";
import type { JsonType } from "../../model/node.js";
import type { SchemaObject } from "../../sources/json/keywords.js";
import { matchesPattern } from "../../sources/json/pattern.js";
import { indexInEnum, ValueIndex } from "../../ValueIndex.js";
import { matchesFormat } from "./formats.js";

type Fail = (rule: string, limit?: unknown) => void;

export function jsonTypeOf(value: unknown): JsonType {
  if (value === null) return "null";
  if (isList(value)) return "array";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  // A Date or a File stands where JSON would hold a string.
  const isText = typeof value === "string" || value instanceof Date || value instanceof Blob;
  return isText ? "string" : "object";
}

function hasType(value: unknown, type: string): boolean {
  if (type === "integer") return Number.isInteger(value);
  if (type === "number") return Number.isFinite(value);
  return jsonTypeOf(value) === type;
}

function assertNumber(schema: SchemaObject, value: number, fail: Fail): void {
  const { minimum, maximum, multipleOf } = schema;
  // Draft 4 marks a bound as exclusive with a boolean beside it.
  const above = schema.exclusiveMinimum === true ? minimum : schema.exclusiveMinimum;
  const below = schema.exclusiveMaximum === true ? maximum : schema.exclusiveMaximum;
  if (typeof above === "number" && value <= above) fail("exclusiveMinimum", above);
  if (typeof below === "number" && value >= below) fail("exclusiveMaximum", below);
  if (minimum !== undefined && value < minimum) fail("minimum", minimum);
  if (maximum !== undefined && value > maximum) fail("maximum", maximum);
  if (multipleOf !== undefined && !isMultipleOf(value, multipleOf)) fail("multipleOf", multipleOf);
}

function assertText(schema: SchemaObject, value: string, fail: Fail): void {
  const { minLength, maxLength, pattern, format } = schema;
  if (minLength !== undefined || maxLength !== undefined) {
    const length = Array.from(value).length;
    if (minLength !== undefined && length < minLength) fail("minLength", minLength);
    if (maxLength !== undefined && length > maxLength) fail("maxLength", maxLength);
  }
  if (format !== undefined && matchesFormat(format, value) === false) {
    fail("format", format);
  }
  if (pattern !== undefined && !matchesPattern(pattern, value)) fail("pattern", pattern);
}

/** The keywords that look at a value itself and at nothing inside it. */
export function assertValue(schema: SchemaObject, value: unknown, fail: Fail): void {
  const { type } = schema;
  if (type !== undefined) {
    const fits =
      typeof type === "string" ? hasType(value, type) : type.some((one) => hasType(value, one));
    if (!fits) return fail("type", type);
  }
  if (schema.const !== undefined && !isEqual(schema.const, value)) fail("const", schema.const);
  if (schema.enum && indexInEnum(schema.enum, value) < 0) fail("enum", schema.enum);
  if (typeof value === "number") assertNumber(schema, value, fail);
  if (typeof value === "string") assertText(schema, value, fail);
}

/** The indexes of items that repeat an earlier one. */
export function repeatedIndexes(items: readonly unknown[]): number[] {
  const firsts = new ValueIndex(items);
  return items.flatMap((item, index) =>
    item !== undefined && firsts.indexOf(item) < index ? [index] : [],
  );
}
