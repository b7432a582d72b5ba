import { SchemaError } from "../SchemaError.js";

export const maxSchemaBytes = 5 * 1024 * 1024;
export const maxSchemaDepth = 100;
/** A value within this depth is always checked. A deeper one is, as far as the call stack allows. */
export const maxValueDepth = 200;
export const maxExpressionLength = 2000;
export const tooDeep = `The schema is nested more than ${maxSchemaDepth} levels deep. Flatten it, or use $ref.`;

// One level of a schema takes up to three of JSON, as in `anyOf: [{ properties: …`.
const maxJsonDepth = maxSchemaDepth * 4;

function refuse(message: string): never {
  throw new SchemaError([{ path: "", message }]);
}

/** Refuses a source too large or too deep to be walked, before anything else reads it. */
export function checkSize(source: unknown): void {
  const seen = new Set<object>();
  let bytes = 0;

  function measure(value: unknown, depth: number): void {
    if (typeof value !== "object" || value === null) {
      bytes += typeof value === "string" ? value.length + 3 : String(value).length + 1;
    } else if (!seen.has(value)) {
      if (depth > maxJsonDepth) refuse(tooDeep);
      seen.add(value);
      bytes += 2;
      if (!Array.isArray(value)) bytes += Object.keys(value).join('"":').length;
      for (const inner of Object.values(value)) measure(inner, depth + 1);
    }
    if (bytes > maxSchemaBytes)
      refuse("The schema is larger than 5 MB. Pass only the part you need.");
  }

  measure(source, 0);
}
