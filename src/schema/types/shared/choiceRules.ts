import { cached } from "../../../base/cache.js";
import { flattenOptions } from "../../../values/options.js";
import { plainText } from "../../../values/text.js";
import { findOption, optionLabel, readOptions } from "../choices.js";
import { optionReader } from "../optionReader.js";
import type { TypeDefinition } from "../TypeDefinition.js";

export const twoOptions = { options: ["First", "Second"] };

export const choiceRules: Omit<TypeDefinition<"choice">, "editor"> = {
  holds: "choice",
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
    const { options } = node;
    const { optionReaders = new Map() } = context;
    const option = cached(optionReaders, options, () => optionReader(options, context))(text);
    if (!option) return { ok: false, message: context.messages.choice };
    return { ok: true, value: option.value };
  },
};
