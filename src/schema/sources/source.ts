import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isList, isPlainObject } from "../../base/objects.js";
import { SchemaError } from "../SchemaError.js";
import { closest, quote } from "../suggest.js";
import { assertConfig } from "./config/check.js";
import { lowerConfig, type Origins } from "./config/lower.js";
import { isSchema, type Schema } from "./json/keywords.js";
import { checkSize } from "./limits.js";
import type { Report } from "./Report.js";
import { assertNotOldZod, isStandardSchema, shapeOf } from "./standardShape.js";

/** A source of any kind, as JSON Schema. */
export interface Lowered {
  schema: Schema;
  /** Set for a field config. */
  origins?: Origins;
  /** Set when the source validates by itself. */
  standard?: StandardSchemaV1;
}

const jsonSchemaSigns = ["type", "properties", "$ref", "allOf", "anyOf", "oneOf"];

function isConfig(source: Record<string, unknown>): boolean {
  if (isList(source.fields) && !("properties" in source)) return true;
  if (jsonSchemaSigns.some((keyword) => keyword in source)) return false;
  return Object.keys(source).some((key) => closest(key, ["fields"]));
}

export function lower(source: unknown, report: Report): Lowered {
  if (isStandardSchema(source)) {
    const shape = shapeOf(source, report);
    checkSize(shape.schema);
    return shape;
  }
  assertNotOldZod(source);
  checkSize(source);
  if (isPlainObject(source) && isConfig(source)) {
    assertConfig(source, report);
    const origins: Origins = new Map();
    return { schema: lowerConfig(source, { origins, types: report.types }), origins };
  }
  if (isSchema(source)) return { schema: source };

  let advice = "";
  if (isList(source)) advice = ' Did you mean { "fields": [ … ] }?';
  if (typeof source === "string") advice = " If it is JSON text, parse it first.";
  const message = `Expected a field config, a JSON Schema or a Zod schema, not ${quote(source)}.`;
  throw new SchemaError([{ path: "", message: message + advice }]);
}
