import { isList } from "../../../base/objects.js";
import { flattenOptions, type Option, type Options } from "../../../values/options.js";
import type { Hints, ScalarType } from "../../sources/config/format.js";
import type { SchemaObject } from "../../sources/json/keywords.js";
import { builtInTypes, isScalarType } from "../../types/builtInTypes.js";
import { readOptions } from "../../types/choices.js";
import type { JsonType, ScalarNode, ValueType } from "../node.js";
import { first, tightest, type Mix } from "./Recipe.js";

const typeByFormat = new Map<unknown, ScalarType>([
  ["email", "email"],
  ["idn-email", "email"],
  ["uri", "url"],
  ["url", "url"],
  ["iri", "url"],
  ["password", "password"],
  ["textarea", "textarea"],
  ["date", "date"],
  ["time", "time"],
  ["date-time", "datetime"],
  ["e164", "phone"],
  ["binary", "file"],
  ["data-url", "file"],
]);

/** Past this many options, error one takes a search. */
export const longList = 100;

/** A bare `enum` gives empty labels, which `optionLabel` puts into words in the user's language. */
export function optionsFrom(values: readonly unknown[], parts: readonly SchemaObject[]): Option[] {
  const named = parts.find((part) => isList(part.enumNames));
  const names = isList(named?.enumNames) ? named.enumNames : [];
  return values.map((value) => {
    const name = names[named?.enum?.indexOf(value) ?? -1];
    return { label: typeof name === "string" ? name : "", value };
  });
}

function inferType(mix: Mix, jsonType: JsonType | undefined, options?: Options): ScalarType {
  const { hints, writeOnly } = mix.base;
  if (isScalarType(hints.widget)) return hints.widget;
  if (hints.resource) return "reference";
  if (hints.source) return "combobox";
  if (jsonType === "boolean" && !hints.options) return "checkbox";
  if (options) return options.length > longList ? "combobox" : "select";
  if (jsonType === "number") return hints.currency ? "money" : inferNumber(mix);
  const byFormat = typeByFormat.get(first(mix.parts, "format"));
  if (byFormat) return byFormat;
  if (hints.mask) return "masked";
  return writeOnly ? "password" : "text";
}

function isWhole({ parts }: Mix): boolean {
  return parts.some(({ type = [] }) => type.includes("integer") && !type.includes("number"));
}

function inferNumber(mix: Mix): ScalarType {
  return isWhole(mix) ? "integer" : "number";
}

function storedAs(type: ScalarType, jsonType: JsonType | undefined, hints: Hints): ValueType {
  if (hints.as === "date") return "date";
  const usual = builtInTypes[type].valueType;
  const isPlain = jsonType === "string" || jsonType === "number" || jsonType === "boolean";
  return usual === "any" && isPlain ? jsonType : usual;
}

export function scalarNode(mix: Mix, jsonType?: JsonType, choices?: Option[]): ScalarNode {
  const { parts, base } = mix;
  const { hints } = base;
  const options = hints.options ? readOptions(hints.options) : choices;
  const type = inferType(mix, jsonType, options);
  const [only, second] = choices ?? [];
  // Spelt out, not spread: a large form builds thousands of these before its first paint.
  return {
    title: base.title,
    description: base.description,
    hints,
    readOnly: base.readOnly,
    writeOnly: base.writeOnly,
    default: base.default,
    // Where null is an option of its own, clearing the field is something else.
    nullable: base.nullable && !flattenOptions(options ?? []).some(({ value }) => value === null),
    kind: "scalar",
    type,
    valueType: storedAs(type, jsonType, hints),
    multiple: false,
    whole: isWhole(mix),
    options,
    constant: only && !second && !hints.options ? { value: only.value } : undefined,
    format: first(parts, "format"),
    min: hints.min ?? tightest(parts, "minimum"),
    max: hints.max ?? tightest(parts, "maximum"),
    step: hints.step ?? first(parts, "multipleOf"),
    maxLength: tightest(parts, "maxLength"),
    pattern: first(parts, "pattern"),
  };
}
