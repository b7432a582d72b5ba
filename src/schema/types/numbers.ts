import { formatNumber } from "../../values/numbers.js";
import { plainText } from "../../values/text.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const number: TypeDefinition = {
  valueType: "number",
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

export const integer: TypeDefinition = {
  ...number,
  schema: (hints) => ({ ...number.schema(hints), type: "integer" }),
};

export const money: TypeDefinition = { ...number, needs: ["currency"] };

export const range: TypeDefinition = {
  ...number,
  schema({ min = 1, max = 60, step = 1 }) {
    const isWhole = Number.isInteger(step) && Number.isInteger(min);
    return { type: isWhole ? "integer" : "number", minimum: min, maximum: max };
  },
};
