import { flattenOptions, type Option, type Options } from "../../values/options.js";
import { fold, plainText } from "../../values/text.js";
import { optionLabel } from "./choices.js";
import type { OptionReader, TypeContext } from "./TypeDefinition.js";

/** Finds the first option that is spelled as a text. They are indexed when it is first asked. */
function readerBy(options: readonly Option[], spell: (option: Option) => string): OptionReader {
  let index: Map<string, Option> | undefined;
  return (text) => {
    index ??= new Map(options.toReversed().map((option) => [spell(option), option]));
    return index.get(text);
  };
}

/** Finds the option that a text names: by label, by value, and then by either with any case and accents. */
export function optionReader(options: Options, context: TypeContext): OptionReader {
  const flat = flattenOptions(options);
  const byLabel = readerBy(flat, (one) => optionLabel(one, context));
  const byValue = readerBy(flat, (one) => plainText(one.value));
  const byFoldedLabel = readerBy(flat, (one) => fold(optionLabel(one, context)));
  const byFoldedValue = readerBy(flat, (one) => fold(plainText(one.value)));
  return (text) => {
    const exact = byLabel(text) ?? byValue(text);
    if (exact) return exact;
    const folded = fold(text.trim());
    return byFoldedLabel(folded) ?? byFoldedValue(folded);
  };
}
