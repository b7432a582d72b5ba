import { isPlainObject } from "../base/objects.js";
import { SchemaError } from "../schema/index.js";
import { quote } from "../schema/suggest.js";
import { dialectOf } from "./dialectOf.js";

const otherDialect = {
  rjsf: "This UI schema is written for react-jsonschema-form. Use fromRjsf.",
  jsonForms: "This UI schema is written for JSON Forms. Use fromJsonForms.",
};

function fail(message: string): never {
  throw new SchemaError([{ path: "", message }]);
}

export function checkArguments(
  schema: unknown,
  uiSchema: unknown,
  expected: keyof typeof otherDialect,
): asserts uiSchema is Record<string, unknown> {
  if (!isPlainObject(uiSchema)) {
    const advice = typeof uiSchema === "string" ? " If it is JSON text, parse it first." : "";
    fail(`A UI schema is an object, not ${quote(uiSchema)}.${advice}`);
  }
  const found = dialectOf(uiSchema);
  if (found && found !== expected) fail(otherDialect[found]);
  if (found || (uiSchema.type !== "object" && uiSchema.type !== "array")) return;
  fail(
    dialectOf(schema)
      ? "The JSON Schema comes first, and the UI schema second."
      : "Expected a UI schema, but this is a JSON Schema.",
  );
}
