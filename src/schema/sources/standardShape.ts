import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { getOwn } from "../../base/objects.js";
import { valueAt } from "../../base/path.js";
import { SchemaError } from "../SchemaError.js";
import { arkTypeShape } from "./libraries/arkTypeShape.js";
import { inputShape, type Shape } from "./libraries/Shape.js";
import { valibotShape } from "./libraries/valibotShape.js";
import { zodShape } from "./libraries/zodShape.js";
import type { Report } from "./Report.js";

export function isStandardSchema(source: unknown): source is StandardSchemaV1 {
  const canHaveKeys =
    typeof source === "function" || (typeof source === "object" && source !== null);
  return canHaveKeys && "~standard" in source;
}

function hasJsonSchema(schema: object): schema is StandardJSONSchemaV1 {
  return "jsonSchema" in Reflect.get(schema, "~standard");
}

const zod3Advice =
  "It is from Zod 3. Use Zod 4.2 or later, or pass a JSON Schema made from it with the zod-to-json-schema package.";

const zodMiniAdvice =
  'With zod/mini, pass z.toJSONSchema(schema, { io: "input", unrepresentable: "any" }) in its place.';

function zodAdvice(schema: object): string {
  if (!("_zod" in schema)) return zod3Advice;
  // Before 4.2 the conversion is a function of the module, which formtable does not import.
  const minor = valueAt(getOwn(schema, "_zod"), ["version", "minor"]);
  if (typeof minor !== "number" || minor >= 2) return zodMiniAdvice;
  return `It is from Zod 4.0 or 4.1, or from "zod/v4" in Zod 3.25. Use Zod 4.2 or later, or pass z.toJSONSchema(schema, { io: "input" }), which leaves out refinements and transforms.`;
}

/** Before 3.24 a Zod schema is no Standard Schema, and would be taken for a JSON Schema. */
export function assertNotOldZod(source: unknown): void {
  const typeName = getOwn(getOwn(source, "_def"), "typeName");
  if (typeof typeName !== "string" || !typeName.startsWith("Zod")) return;
  const message = `This zod schema can't describe its shape. ${zod3Advice}`;
  throw new SchemaError([{ path: "", message }]);
}

function adviceFor(schema: StandardSchemaV1): string {
  const { vendor } = schema["~standard"];
  if (vendor === "zod") return zodAdvice(schema);
  return vendor === "valibot"
    ? "Pass toStandardJsonSchema(schema), from the @valibot/to-json-schema package, in its place."
    : "Wrap it with its library's Standard JSON Schema adapter.";
}

function convert(standard: StandardSchemaV1 & StandardJSONSchemaV1, report: Report): Shape {
  switch (standard["~standard"].vendor) {
    case "zod":
      return zodShape(standard, report);
    case "valibot":
      return { schema: valibotShape(standard, report), standard };
    case "arktype":
      return { schema: arkTypeShape(standard, report), standard };
    default:
      return { schema: inputShape(standard), standard };
  }
}

export function shapeOf(source: StandardSchemaV1, report: Report): Shape {
  const { vendor } = source["~standard"];
  if (!hasJsonSchema(source)) {
    const message = `This ${vendor} schema can't describe its shape. ${adviceFor(source)}`;
    throw new SchemaError([{ path: "", message }]);
  }
  try {
    return convert(source, report);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new SchemaError([{ path: "", message: `The schema's shape can't be read: ${cause}` }]);
  }
}
