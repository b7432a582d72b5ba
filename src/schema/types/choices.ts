import { flattenOptions, type Option, type Options } from "../../values/options.js";
import { plainText } from "../../values/text.js";
import type { ScalarNode } from "../model/node.js";
import type { Hints } from "../sources/config/format.js";
import { ValueIndex } from "../ValueIndex.js";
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

const indexes = new WeakMap<Options, { flat: readonly Option[]; values: ValueIndex }>();

export function findOption({ options }: ScalarNode, value: unknown): Option | undefined {
  if (!options) return undefined;
  let index = indexes.get(options);
  if (!index) {
    const flat = flattenOptions(options);
    index = { flat, values: new ValueIndex(flat.map((option) => option.value)) };
    indexes.set(options, index);
  }
  return index.flat[index.values.indexOf(value)];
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
