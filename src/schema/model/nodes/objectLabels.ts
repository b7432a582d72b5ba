import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { plainText } from "../../../values/text.js";
import { toWords } from "./words.js";

function nameOf(value: unknown): string {
  const names = ["label", "title", "name"].map((key) => getOwn(value, key));
  return names.find((name) => typeof name === "string") ?? "";
}

function spellOut(value: unknown): string {
  if (isList(value)) return value.map(spellOut).join(", ");
  if (!isPlainObject(value)) return plainText(value);
  return Object.entries(value)
    .map(([key, inner]) => `${toWords(key)}: ${spellOut(inner)}`)
    .join(", ");
}

/**
 * Labels for the objects and lists among an enum's values, and "" for the rest. They go by their
 * names if those tell them apart, else by all that they hold.
 */
export function objectLabels(values: readonly unknown[]): string[] {
  const isCompound = (value: unknown): boolean => isPlainObject(value) || isList(value);
  const compounds = values.filter(isCompound);
  if (compounds.length === 0) return values.map(() => "");
  const labelOf = [nameOf, spellOut].find((one) => {
    const labels = compounds.map(one).filter((label) => label !== "");
    return new Set(labels).size === compounds.length;
  });
  return values.map((value) => (labelOf && isCompound(value) ? labelOf(value) : ""));
}
