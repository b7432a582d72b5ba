import type { InputMessages } from "../../../i18n/en/input.js";
import { formatNumber } from "../../../values/numbers.js";
import { parseNumber } from "../../../values/parseNumber.js";
import { withoutUnit } from "../../../values/units.js";
import type { SlotProps } from "../../textfield/props.js";
import type { ValueRules } from "./InputStore.js";
import type { TextRules } from "./useTextState.js";

export function finiteRules(name: string): ValueRules<number> {
  return { name, expects: "a finite number", accepts: Number.isFinite };
}

export function numberRules(
  name: string,
  locale: string,
  messages: InputMessages,
  /** What may be typed or pasted beside the number. */
  getUnits: () => readonly string[],
): TextRules<number> {
  return {
    ...finiteRules(name),
    notation: locale,
    write: (value) => formatNumber(value, locale, { grouping: false }),
    read(text) {
      if (!text.trim()) return { value: null };
      const plain = parseNumber(text, locale);
      const parsed = plain.ok ? plain : parseNumber(withoutUnit(text, getUnits()), locale);
      return parsed.ok ? { value: parsed.value } : { value: null, error: messages[parsed.reason] };
    },
  };
}

/** The qualifiers that are text, such as "kg". */
export function unitsOf({ qualifierStart, qualifierEnd }: SlotProps): string[] {
  return [qualifierStart, qualifierEnd].filter((one) => typeof one === "string");
}
