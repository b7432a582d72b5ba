import { isEqual } from "../../base/equality.js";
import { flattenOptions, type Option, type Options } from "../../values/options.js";
import { plainText } from "../../values/text.js";
import type { ScalarNode } from "../model/node.js";
import type { Hints } from "../sources/config/format.js";
import type { TypeContext } from "./TypeDefinition.js";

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
