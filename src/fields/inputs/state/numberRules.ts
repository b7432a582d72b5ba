import type { InputMessages } from "../../../i18n/en/input.js";
import { formatNumber } from "../../../values/numbers.js";
import { parseNumber } from "../../../values/parseNumber.js";
import type { ValueRules } from "./InputStore.js";
import type { TextRules } from "./useTextState.js";

export function finiteRules(name: string): ValueRules<number> {
  return { name, expects: "a finite number", accepts: Number.isFinite };
}

export function numberRules(
  name: string,
  locale: string,
  messages: InputMessages,
): TextRules<number> {
  return {
    ...finiteRules(name),
    notation: locale,
    write: (value) => formatNumber(value, locale, { grouping: false }),
    read(text) {
      if (!text.trim()) return { value: null };
      const parsed = parseNumber(text, locale);
      return parsed.ok ? { value: parsed.value } : { value: null, error: messages[parsed.reason] };
    },
  };
}
