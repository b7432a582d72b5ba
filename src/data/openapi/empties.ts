import { getOwn } from "../../base/objects.js";
import { asList, lookUp, resolve, type Json } from "./document.js";
import type { Body } from "./operations.js";
import { fieldIn, fieldsIn, hasType, isArraySchema, isRequired, variantsOf } from "./shapes.js";

const deepestChoice = 4;

function allowsNull(document: Json, property: unknown, depth = 0): boolean {
  const schema = resolve(document, property);
  if (schema.nullable === true || schema["x-nullable"] === true || hasType(schema, "null"))
    return true;
  if (asList(schema.enum).includes(null)) return true;
  const parts = [schema.anyOf, schema.oneOf, schema.allOf].flatMap(asList);
  if (parts.length === 0)
    return ["type", "enum", "properties", "items"].every((key) => !(key in schema));
  return depth < deepestChoice && parts.some((part) => allowsNull(document, part, depth + 1));
}

function allowsBlank(schema: Json): boolean {
  if (schema.enum !== undefined) return asList(schema.enum).includes("");
  const isFormatted = /^(date|time|uuid|decimal|binary)/.test(String(schema.format));
  return hasType(schema, "string") && !schema.minLength && !isFormatted;
}

/** FastAPI with Pydantic 1 writes `Optional[int]` as a plain integer that isn't required. */
function isUnmarkedOptional(document: Json, request: Json, key: string): boolean {
  const field = fieldIn(document, request, key);
  const isFastApi = lookUp(document, "#/components/schemas/HTTPValidationError") !== undefined;
  return (
    isFastApi && !isRequired(request, key) && field.default === undefined && !isArraySchema(field)
  );
}

/** The values that a request's schema allows for "nothing" under a key, the likeliest first. */
export function allowedEmpties(
  document: Json,
  request: Json,
  key: string,
  body: Body | undefined,
): unknown[] {
  const field = fieldIn(document, request, key);
  const choices = [field, ...variantsOf(document, field)];
  const isNullable =
    allowsNull(document, getOwn(fieldsIn(document, request), key)) ||
    isUnmarkedOptional(document, request, key) ||
    body?.mediaType.includes("merge-patch");
  // A form that repeats a key for each item has no way to say "no items".
  const canListNone =
    body?.format === "json" ||
    body?.fields.some((each) => each.name === key && (each.isDeep || each.separator));
  const isListable = choices.some((choice) => isArraySchema(choice) && !choice.minItems);
  return [
    ...(isNullable ? [null] : []),
    ...(choices.some(allowsBlank) ? [""] : []),
    ...(isListable && canListNone ? [[]] : []),
  ];
}
