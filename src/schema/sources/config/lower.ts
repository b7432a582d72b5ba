import { setOwn } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { inferType, type NamedType, type TypeRegistry } from "../../types/registry.js";
import type { FieldConfig, Hints, ItemConfig, SchemaConfig } from "./format.js";

type Keywords = Record<string, unknown>;

/** Where each lowered schema stood in the config, so that diagnostics can point there. */
export type Origins = Map<object, Path>;

interface Lowering {
  origins: Origins;
  types: TypeRegistry;
}

function defined(keywords: Keywords): Keywords {
  const kept: Keywords = {};
  for (const key in keywords) {
    if (keywords[key] !== undefined) kept[key] = keywords[key];
  }
  return kept;
}

/** Undefined for an object or a list. */
function typeOf(field: ItemConfig, { types }: Lowering): NamedType | undefined {
  if (field.type) return types.get(field.type);
  if (field.fields ?? field.of) return undefined;
  const { name } = inferType(field.options ? "options" : "text");
  return types.get(name);
}

/** A `widget` usually takes the type's place, but not where the type could then be mistaken. */
function nameType(hints: Hints, { name, definition }: NamedType, { types }: Lowering): void {
  hints.widget ??= name;
  const isUnclear = definition.suits ?? types.get(hints.widget)?.definition.suits;
  if (isUnclear ?? (definition.app && hints.widget !== name)) hints.fieldType = name;
}

function lowerFields(fields: readonly FieldConfig[], at: Path, lowering: Lowering): Keywords {
  const properties: Keywords = {};
  for (const [index, field] of fields.entries()) {
    setOwn(properties, field.name, lowerField(field, [...at, "fields", index], lowering));
  }
  const required = fields
    .filter((field) => field.required && field.visibleWhen === undefined)
    .map((field) => field.name);
  return { type: "object", properties, required: required.length > 0 ? required : undefined };
}

function lowerShape(field: ItemConfig, at: Path, lowering: Lowering): Keywords {
  const type = typeOf(field, lowering);
  if (!type) {
    if (field.fields) return lowerFields(field.fields, at, lowering);
    return { type: "array", items: lowerField(field.of ?? {}, [...at, "of"], lowering) };
  }
  // An expression may give a value of any type.
  if (field.computed !== undefined && !field.type && !field.options) return {};
  const { holds, schema } = type.definition;
  const one = schema(field);
  const isChoice = holds === "choice" || holds === "choices" || holds === "anything";
  const isList =
    holds === "choices" || holds === "texts" || (field.multiple && (isChoice || holds === "file"));
  if (!isList) return one;
  return {
    type: "array",
    items: one,
    uniqueItems: isChoice || holds === "texts" || undefined,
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

function lowerField(field: ItemConfig, at: Path, lowering: Lowering): Keywords {
  const { name, type, fields, of, minLength, maxLength, pattern, ...words } = field;
  const { label, help, required, nullable, readOnly, default: start, const: only, ...rest } = words;
  const hints: Hints = rest;
  const fieldType = typeOf(field, lowering);
  if (fieldType) nameType(hints, fieldType, lowering);
  // Plain `required` would make other validators demand a field that the form had hidden.
  if (required && hints.visibleWhen !== undefined) hints.requiredWhen = "true";

  const shape = lowerShape(field, at, lowering);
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
  lowering.origins.set(schema, at);
  return schema;
}

/** Writes a checked field config as JSON Schema, with hints under `x-ui`. */
export function lowerConfig(config: SchemaConfig, lowering: Lowering): Keywords {
  const { title, description, fields, columns, layout, rules } = config;
  const hints = defined({ columns, layout, rules });
  const schema = defined({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title,
    description,
    ...lowerFields(fields, [], lowering),
    "x-ui": Object.keys(hints).length > 0 ? hints : undefined,
  });
  lowering.origins.set(schema, []);
  return schema;
}
