import { formatNumber } from "../../../values/numbers.js";
import { plainText } from "../../../values/text.js";
import type { TypeDefinition } from "../TypeDefinition.js";

export const numberWords = ["placeholder", "default", "min", "max", "step", "computed"] as const;

export const numberRules: Omit<TypeDefinition<"number">, "editor"> = {
  holds: "number",
  bounds: { name: "a number", accepts: (bound) => typeof bound === "number" },
  order: "number",
  filter: "numberRange",
  schema: ({ min, max, step }) => ({
    type: "number",
    minimum: min,
    maximum: max,
    multipleOf: step,
  }),
  check(value, { hints: { min, max } }, { messages, locale }) {
    if (typeof value !== "number") return;
    if (typeof min === "number" && value < min) {
      return { rule: "minimum", message: messages.minimum(formatNumber(min, locale)) };
    }
    if (typeof max !== "number" || value <= max) return;
    return { rule: "maximum", message: messages.maximum(formatNumber(max, locale)) };
  },
  format(value, { hints }, { locale }) {
    if (typeof value !== "number") return plainText(value);
    return formatNumber(value, locale, { currency: hints.currency });
  },
  parse(text, _node, { locale, messages, parseNumber }) {
    const parsed = parseNumber(text, locale);
    if (parsed.ok) return parsed;
    const message = parsed.reason === "tooManyDigits" ? messages.tooManyDigits : messages.number;
    return { ok: false, message };
  },
};
