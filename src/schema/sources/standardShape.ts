import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { valueAt, type Path } from "../../base/path.js";
import { SchemaError } from "../SchemaError.js";
import type { Hints } from "./config/format.js";
import { LiveDefaultCollector } from "./liveDefaults.js";
import type { Report } from "./Report.js";

export function isStandardSchema(source: unknown): source is StandardSchemaV1 {
  const canHaveKeys =
    typeof source === "function" || (typeof source === "object" && source !== null);
  return canHaveKeys && "~standard" in source;
}

function hasJsonSchema(schema: object): schema is StandardJSONSchemaV1 {
  return "jsonSchema" in Reflect.get(schema, "~standard");
}

/** What Zod hands to `override` for each schema that it converts. */
interface Conversion {
  zodSchema: { _zod: { def: Definition } };
  jsonSchema: Record<string, unknown>;
  path: Path;
}

interface Definition {
  type: string;
  format?: string;
  coerce?: boolean;
  /** A getter, which calls the author's function where there is one. */
  readonly defaultValue?: unknown;
  checks?: { _zod: { def: Record<string, unknown> } }[];
}

const unsupported = new Set([
  "bigint",
  "symbol",
  "map",
  "set",
  "function",
  "promise",
  "nan",
  "custom",
]);

function checkOf({ checks = [] }: Definition, name: string): Record<string, unknown> | undefined {
  return checks.map((check) => check._zod.def).findLast((def) => def.check === name);
}

function dateHints(def: Definition): Hints {
  const bound = (name: string): string | undefined => {
    const value = checkOf(def, name)?.value;
    return value instanceof Date || typeof value === "number"
      ? new Date(value).toJSON()
      : undefined;
  };
  return { as: "date", min: bound("greater_than"), max: bound("less_than") };
}

function fileHints(def: Definition): Hints {
  const maxSize = checkOf(def, "max_size")?.maximum;
  const mime = checkOf(def, "mime_type")?.mime;
  return {
    maxSize: typeof maxSize === "number" ? maxSize : undefined,
    accept: isList(mime) ? mime.join() : undefined,
  };
}

function dataPath(path: Path): Path {
  return path.filter((key, index) => key !== "properties" || path[index - 1] === "properties");
}

/** Says in JSON Schema what Zod leaves unsaid: dates, files and times of day. */
function complete({ zodSchema, jsonSchema, path }: Conversion, report: Report): void {
  const { def } = zodSchema._zod;
  const hint = (hints: Hints): void => {
    const own = getOwn(jsonSchema, "x-ui");
    jsonSchema["x-ui"] = { ...hints, ...(isPlainObject(own) && own) };
  };
  if (def.type === "date") {
    Object.assign(jsonSchema, { type: "string", format: "date-time" });
    hint(dateHints(def));
  } else if (def.type === "file") {
    Object.assign(jsonSchema, { type: "string", format: "binary" });
    delete jsonSchema.anyOf;
    hint(fileHints(def));
  } else if (def.type === "readonly") {
    // It only freezes the output.
    delete jsonSchema.readOnly;
  } else if (def.type === "pipe") {
    jsonSchema["x-transformed"] = true;
  } else if (def.format === "time") {
    hint({ widget: "time" });
  } else if (def.type === "bigint" && def.coerce) {
    Object.assign(jsonSchema, { type: "string", pattern: "^-?[0-9]+$" });
  } else if (unsupported.has(def.type) && !getOwn(jsonSchema["x-ui"], "widget")) {
    report.warn(
      dataPath(path),
      `No input gives a value of Zod's type "${def.type}". Name a widget for it in "x-ui".`,
    );
  }
}

/** While a required field is hidden, Zod runs no transform and no refinement of an object. */
function checkHiddenFields(conversions: Conversion[], report: Report): void {
  const wouldSkip = conversions.some(
    ({ zodSchema: { _zod } }) =>
      _zod.def.type === "pipe" ||
      (/object|array/.test(_zod.def.type) && checkOf(_zod.def, "custom")),
  );
  for (const { jsonSchema, path } of wouldSkip ? conversions : []) {
    for (const key of isList(jsonSchema.required) ? jsonSchema.required.map(String) : []) {
      if (valueAt(jsonSchema, ["properties", key, "x-ui", "visibleWhen"]) === undefined) continue;
      report.error(
        [...dataPath(path), key],
        'While this is hidden, Zod would skip refinements and transforms. Make it optional, with "requiredWhen": "true".',
      );
    }
  }
}

const zod3Advice =
  "It is from Zod 3. Use Zod 4.2 or later, or pass a JSON Schema made from it with the zod-to-json-schema package.";

function zodAdvice(schema: object): string {
  if (!("_zod" in schema)) return zod3Advice;
  // Before 4.2 the conversion is a function of the module, which formtable does not import.
  const minor = valueAt(getOwn(schema, "_zod"), ["version", "minor"]);
  const toJsonSchema = 'pass z.toJSONSchema(schema, { io: "input" })';
  if (typeof minor !== "number" || minor >= 2) return `With zod/mini, ${toJsonSchema}.`;
  return `It is from Zod 4.0 or 4.1, or from "zod/v4" in Zod 3.25. Use Zod 4.2 or later, or ${toJsonSchema}, which leaves out refinements and transforms.`;
}

/** Before 3.24 a Zod schema is no Standard Schema, and would be taken for a JSON Schema. */
export function assertNotOldZod(source: unknown): void {
  const typeName = getOwn(getOwn(source, "_def"), "typeName");
  if (typeof typeName !== "string" || !typeName.startsWith("Zod")) return;
  const message = `This zod schema can't describe its shape. ${zod3Advice}`;
  throw new SchemaError([{ path: "", message }]);
}

/** The shape of what a Standard Schema takes in, as JSON Schema. */
export function shapeOf(schema: StandardSchemaV1, report: Report): Record<string, unknown> {
  const { vendor } = schema["~standard"];
  if (!hasJsonSchema(schema)) {
    const advice =
      vendor === "zod"
        ? zodAdvice(schema)
        : "Wrap it with its library's Standard JSON Schema adapter.";
    const message = `This ${vendor} schema can't describe its shape. ${advice}`;
    throw new SchemaError([{ path: "", message }]);
  }
  const conversions: Conversion[] = [];
  const defaults = new LiveDefaultCollector();
  const override = (conversion: Conversion): void => {
    conversions.push(conversion);
    complete(conversion, report);
    const { def } = conversion.zodSchema._zod;
    if ("defaultValue" in def) defaults.mark(conversion.jsonSchema, () => def.defaultValue);
  };
  const libraryOptions = vendor === "zod" ? { unrepresentable: "any", override } : undefined;
  try {
    const shape = schema["~standard"].jsonSchema.input({ target: "draft-2020-12", libraryOptions });
    checkHiddenFields(conversions, report);
    defaults.register(shape);
    return shape;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new SchemaError([{ path: "", message: `The schema's shape can't be read: ${cause}` }]);
  }
}
