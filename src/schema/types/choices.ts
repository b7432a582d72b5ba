import { isEqual } from "../../base/equality.js";
import { flattenOptions, type Option, type Options } from "../../values/options.js";
import { fold, plainText } from "../../values/text.js";
import type { ScalarNode } from "../model/node.js";
import type { Hints } from "../sources/config/format.js";
import type { TypeContext, TypeDefinition } from "./TypeDefinition.js";

type Written = NonNullable<Hints["options"]>;

function toOption(entry: Option | string | number): Option {
  return typeof entry === "object" ? entry : { label: String(entry), value: entry };
}

/** Options as a config writes them, where a bare text or number is its own label. */
export function readOptions(written: Written): Options {
  return written.map((entry) =>
    typeof entry === "object" && "optgroup" in entry
      ? { optgroup: entry.optgroup, options: entry.options.map(toOption) }
      : toOption(entry),
  );
}

const indexes = new WeakMap<Options, Map<unknown, Option>>();

export function findOption({ options }: ScalarNode, value: unknown): Option | undefined {
  if (!options) return undefined;
  if (typeof value === "object" && value !== null) {
    return flattenOptions(options).find((option) => isEqual(option.value, value));
  }
  let index = indexes.get(options);
  if (!index) {
    const lastFirst = flattenOptions(options).toReversed();
    index = new Map(lastFirst.map((option) => [option.value, option]));
    indexes.set(options, index);
  }
  return index.get(value);
}

/** An option's label. A bare `enum` has none, so its values are put into words. */
export function optionLabel(
  { label, value }: Option,
  { messages, translate }: Pick<TypeContext, "messages" | "translate">,
): string {
  if (label !== "") return translate(label);
  if (typeof value === "boolean") return value ? messages.yes : messages.no;
  if (value === "") return messages.emptyText;
  return value === null ? messages.none : translate(plainText(value));
}

export const choice: TypeDefinition = {
  valueType: "any",
  needs: ["options", "source"],
  order: "text",
  filter: "anyOf",
  schema({ options }) {
    if (!options) return {};
    const values = flattenOptions(readOptions(options)).map((option) => option.value);
    return { enum: [...new Set(values)] };
  },
  check(value, node, { messages }) {
    if (!node.hints.options || findOption(node, value)) return;
    return { rule: "enum", message: messages.choice };
  },
  format(value, node, context) {
    const option = findOption(node, value);
    return option ? optionLabel(option, context) : plainText(value);
  },
  parse(text, node, context) {
    if (!node.options) {
      const isNumber = node.valueType === "number" && String(Number(text)) === text;
      return { ok: true, value: isNumber ? Number(text) : text };
    }
    const options = flattenOptions(node.options);
    const wanted = fold(text.trim());
    const option =
      options.find((one) => optionLabel(one, context) === text) ??
      options.find((one) => plainText(one.value) === text) ??
      options.find((one) => fold(optionLabel(one, context)) === wanted) ??
      options.find((one) => fold(plainText(one.value)) === wanted);
    if (!option) return { ok: false, message: context.messages.choice };
    return { ok: true, value: option.value };
  },
};

export const oneOfFew: TypeDefinition = { ...choice, needs: ["options"] };
export const severalOfMany: TypeDefinition = { ...choice, multiple: true };
export const severalOfFew: TypeDefinition = { ...oneOfFew, multiple: true };

export const reference: TypeDefinition = {
  ...choice,
  needs: ["resource"],
  schema: () => ({ type: ["string", "number"] }),
};

export const flag: TypeDefinition = {
  valueType: "boolean",
  order: "boolean",
  filter: "is",
  schema: () => ({ type: "boolean" }),
  format(value, _node, { messages }) {
    if (typeof value !== "boolean") return plainText(value);
    return value ? messages.yes : messages.no;
  },
  parse(text, _node, { messages }) {
    const word = fold(text.trim());
    if (["true", "yes", "y", "1", fold(messages.yes)].includes(word))
      return { ok: true, value: true };
    if (["false", "no", "n", "0", fold(messages.no)].includes(word))
      return { ok: true, value: false };
    return { ok: false, message: messages.boolean };
  },
};
