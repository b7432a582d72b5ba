import { setOwn } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { builtInTypes } from "../../types/builtInTypes.js";
import type { FieldConfig, Hints, ItemConfig, SchemaConfig } from "./format.js";

type Keywords = Record<string, unknown>;

/** Where each lowered schema stood in the config, so that diagnostics can point there. */
export type Origins = Map<object, Path>;

function defined(keywords: Keywords): Keywords {
  const kept: Keywords = {};
  for (const key in keywords) {
    if (keywords[key] !== undefined) kept[key] = keywords[key];
  }
  return kept;
}

function typeOf(field: ItemConfig): NonNullable<ItemConfig["type"]> {
  if (field.type) return field.type;
  if (field.fields) return "object";
  if (field.of) return "list";
  return field.options ? "select" : "text";
}

function lowerFields(fields: readonly FieldConfig[], at: Path, origins: Origins): Keywords {
  const properties: Keywords = {};
  for (const [index, field] of fields.entries()) {
    setOwn(properties, field.name, lowerField(field, [...at, "fields", index], origins));
  }
  const required = fields
    .filter((field) => field.required && field.visibleWhen === undefined)
    .map((field) => field.name);
  return { type: "object", properties, required: required.length > 0 ? required : undefined };
}

function lowerShape(field: ItemConfig, at: Path, origins: Origins): Keywords {
  const type = typeOf(field);
  if (type === "object") return lowerFields(field.fields ?? [], at, origins);
  if (type === "list") {
    return { type: "array", items: lowerField(field.of ?? {}, [...at, "of"], origins) };
  }
  // An expression may give a value of any type.
  if (field.computed !== undefined && !field.type && !field.options) return {};
  const one = builtInTypes[type].schema(field);
  const isChoice = builtInTypes[type].valueType === "any";
  if (!(builtInTypes[type].multiple ?? (field.multiple && (isChoice || type === "file"))))
    return one;
  return {
    type: "array",
    items: one,
    uniqueItems: isChoice || undefined,
    maxItems: field.maxFiles,
  };
}

function lowerLimits(field: ItemConfig, shape: Keywords): Keywords {
  const least = field.minLength ?? (field.required ? 1 : undefined);
  const { min, max } = field;
  if (shape.type === "array") {
    return defined({
      minItems: typeof min === "number" ? min : least,
      maxItems: typeof max === "number" ? max : field.maxLength,
    });
  }
  if (shape.type !== "string" || shape.format === "binary" || shape.enum) return {};
  return defined({ minLength: least, maxLength: field.maxLength, pattern: field.pattern });
}

function allowNull({ type, enum: values }: Keywords): Keywords {
  return defined({
    type: type === undefined ? undefined : [type, "null"].flat(),
    enum: Array.isArray(values) && !values.includes(null) ? values.concat(null) : values,
  });
}

function lowerField(field: ItemConfig, at: Path, origins: Origins): Keywords {
  const { name, type, fields, of, minLength, maxLength, pattern, ...words } = field;
  const { label, help, required, nullable, readOnly, default: start, const: only, ...rest } = words;
  const hints: Hints = rest;
  const kind = typeOf(field);
  if (kind !== "object" && kind !== "list") hints.widget ??= kind;
  // Plain `required` would make other validators demand a field that the form had hidden.
  if (required && hints.visibleWhen !== undefined) hints.requiredWhen = "true";

  const shape = lowerShape(field, at, origins);
  const schema = defined({
    title: label,
    description: help,
    ...shape,
    ...lowerLimits(field, shape),
    ...(nullable && allowNull(shape)),
    const: only,
    default: start,
    readOnly,
    "x-ui": Object.keys(hints).length > 0 ? hints : undefined,
  });
  origins.set(schema, at);
  return schema;
}

/** Writes a checked field config as JSON Schema, with hints under `x-ui`. */
export function lowerConfig(config: SchemaConfig, origins: Origins): Keywords {
  const { title, description, fields, columns, layout, rules } = config;
  const hints = defined({ columns, layout, rules });
  const schema = defined({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title,
    description,
    ...lowerFields(fields, [], origins),
    "x-ui": Object.keys(hints).length > 0 ? hints : undefined,
  });
  origins.set(schema, []);
  return schema;
}
