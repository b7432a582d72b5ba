import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { getOwn, isList } from "../../../base/objects.js";
import { valueAt, type Path } from "../../../base/path.js";
import type { Hints } from "../config/format.js";
import { LiveDefaultCollector } from "../liveDefaults.js";
import type { Report } from "../Report.js";
import {
  addHints,
  asDate,
  asFile,
  dateBound,
  nameNumbers,
  noInputFor,
  type Draft,
} from "./marks.js";
import { inputShape, type Shape } from "./Shape.js";

/** What Zod hands to `override` for each schema that it converts. */
interface Conversion {
  zodSchema: StandardSchemaV1 & { _zod: { def: Definition } };
  jsonSchema: Draft;
  path: Path;
}

interface Definition {
  type: string;
  format?: string;
  coerce?: boolean;
  entries?: unknown;
  out?: { _zod: { def: Definition } };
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
  return {
    min: dateBound(checkOf(def, "greater_than")?.value),
    max: dateBound(checkOf(def, "less_than")?.value),
  };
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

/** Marks where the author's own code changes or judges a value. */
function markCode(def: Definition, jsonSchema: Draft): void {
  // On a string, `overwrite` is how Zod trims and changes case.
  const isOverwritten = def.type !== "string" && checkOf(def, "overwrite");
  if (def.type === "pipe" || isOverwritten) jsonSchema["x-transformed"] = true;
  const isPipedToSchema = def.out && def.out._zod.def.type !== "transform";
  if (jsonSchema.type === "string" && (isPipedToSchema || checkOf(def, "custom")))
    jsonSchema["x-refined"] = true;
}

/** Says in JSON Schema what Zod leaves unsaid: dates, files, times of day and an enum's names. */
function complete({ zodSchema, jsonSchema, path }: Conversion, report: Report): void {
  const { def } = zodSchema._zod;
  markCode(def, jsonSchema);
  if (def.type === "date") {
    asDate(jsonSchema, dateHints(def));
    if (def.coerce) jsonSchema["x-coerced"] = true;
  } else if (def.type === "file") {
    asFile(jsonSchema, fileHints(def));
    delete jsonSchema.anyOf;
  } else if (def.type === "readonly") {
    // It only freezes the output.
    delete jsonSchema.readOnly;
  } else if (def.type === "enum") {
    nameNumbers(jsonSchema, def.entries);
  } else if (def.format === "time") {
    addHints(jsonSchema, { widget: "time" });
  } else if (def.type === "bigint" && def.coerce) {
    Object.assign(jsonSchema, { type: "string", pattern: "^-?[0-9]+$" });
  } else if (unsupported.has(def.type) && !getOwn(jsonSchema["x-ui"], "widget")) {
    report.warn(dataPath(path), noInputFor("Zod", def.type));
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

export function zodShape(source: StandardSchemaV1 & StandardJSONSchemaV1, report: Report): Shape {
  const conversions: Conversion[] = [];
  const defaults = new LiveDefaultCollector();
  const override = (conversion: Conversion): void => {
    conversions.push(conversion);
    complete(conversion, report);
    const { def } = conversion.zodSchema._zod;
    if ("defaultValue" in def) defaults.mark(conversion.jsonSchema, () => def.defaultValue);
  };
  const schema = inputShape(source, { unrepresentable: "any", override });
  checkHiddenFields(conversions, report);
  defaults.register(schema);
  if ("_zod" in source) return { schema, standard: source };

  // The result of `z.toJSONSchema` can validate, but only the schema behind it says who worded an error.
  const { validate } = source["~standard"];
  const behind = conversions.find((one) => one.zodSchema["~standard"].validate === validate);
  return { schema, standard: behind?.zodSchema ?? source };
}
