import { isList } from "../../../base/objects.js";
import { flattenOptions, type Option, type Options } from "../../../values/options.js";
import type { Hints } from "../../sources/config/format.js";
import type { SchemaObject } from "../../sources/json/keywords.js";
import { readOptions } from "../../types/choices.js";
import { inferType, type NamedType, type TypeRegistry } from "../../types/registry.js";
import type { Clue, TypeDefinition } from "../../types/TypeDefinition.js";
import { indexInEnum } from "../../ValueIndex.js";
import type { JsonType, ScalarNode, ValueType } from "../node.js";
import { objectLabels } from "./objectLabels.js";
import { first, tightest, type Mix } from "./Recipe.js";
import { allowedValues } from "./types.js";

/** Past this many options, finding one takes a search. */
export const longList = 100;

/** A bare `enum` gives empty labels, which `optionLabel` puts into words in the user's language. */
export function optionsFrom(values: readonly unknown[], parts: readonly SchemaObject[]): Option[] {
  const named = parts.find((part) => isList(part.enumNames));
  const names = isList(named?.enumNames) ? named.enumNames : [];
  const labels = objectLabels(values);
  return values.map((value, index) => {
    const name = named?.enum && names[indexInEnum(named.enum, value)];
    return { label: typeof name === "string" ? name : (labels[index] ?? ""), value };
  });
}

function isWhole(parts: readonly SchemaObject[]): boolean {
  return parts.some(({ type = [] }) => type.includes("integer") && !type.includes("number"));
}

/** The field type that hints name. A `widget` that names none is the app's own input. */
export function namedType(
  hints: Hints,
  parts: readonly SchemaObject[],
  types: TypeRegistry,
): NamedType | undefined {
  if (hints.fieldType !== undefined) return types.get(hints.fieldType);
  const type = hints.widget === undefined ? undefined : types.get(hints.widget);
  const suits = type?.definition.suits;
  if (!suits) return type;
  if (hints.options ?? hints.source ?? hints.resource ?? allowedValues(parts)) return undefined;
  const min = hints.min ?? tightest(parts, "minimum");
  const max = hints.max ?? tightest(parts, "maximum");
  return suits({ whole: isWhole(parts), min, max }) ? type : undefined;
}

/** What a schema says about its type, the strongest clue first. */
function cluesOf({ base, parts }: Mix, jsonType: JsonType | undefined, options?: Options): Clue[] {
  const { hints, writeOnly } = base;
  if (hints.resource) return ["resource"];
  if (hints.source) return ["source"];
  if (jsonType === "boolean" && !hints.options) return ["boolean"];
  if (options) return [options.length > longList ? "manyOptions" : "options"];
  if (jsonType === "number") {
    if (hints.currency) return ["currency"];
    return [isWhole(parts) ? "integer" : "number"];
  }
  const format: Clue = `format:${first(parts, "format") ?? ""}`;
  if (hints.mask) return [format, "mask"];
  return [format, writeOnly ? "writeOnly" : "text"];
}

function storedAs(
  { holds }: TypeDefinition,
  jsonType: JsonType | undefined,
  hints: Hints,
): ValueType {
  if (hints.as === "date") return "date";
  if (holds === "text" || holds === "date") return "string";
  if (holds === "number" || holds === "boolean" || holds === "file") return holds;
  const isPlain = jsonType === "string" || jsonType === "number" || jsonType === "boolean";
  return isPlain ? jsonType : "any";
}

export function scalarNode(mix: Mix, jsonType?: JsonType, choices?: Option[]): ScalarNode {
  const { parts, base } = mix;
  const { hints } = base;
  const options = hints.options ? readOptions(hints.options) : choices;
  const { name, definition } = mix.named ?? inferType(...cluesOf(mix, jsonType, options));
  const [only, second] = choices ?? [];
  // Spelt out, not spread: a large form builds thousands of these before its first paint.
  return {
    title: base.title,
    description: base.description,
    hints,
    readOnly: base.readOnly,
    writeOnly: base.writeOnly,
    default: base.default,
    getDefault: base.getDefault,
    isTransformed: base.isTransformed,
    // Where null is an option of its own, clearing the field is something else.
    nullable: base.nullable && !flattenOptions(options ?? []).some(({ value }) => value === null),
    kind: "scalar",
    type: name,
    definition,
    valueType: storedAs(definition, jsonType, hints),
    multiple: false,
    whole: isWhole(parts),
    options,
    constant: only && !second && !hints.options ? { value: only.value } : undefined,
    format: first(parts, "format"),
    min: hints.min ?? tightest(parts, "minimum"),
    max: hints.max ?? tightest(parts, "maximum"),
    step: hints.step ?? first(parts, "multipleOf"),
    maxLength: tightest(parts, "maxLength"),
    pattern: first(parts, "pattern"),
    coercesToDate: parts.some((part) => "x-coerced" in part),
  };
}
