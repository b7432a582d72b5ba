import type { AddressInputProps, StringOptions } from "../props.js";
import type { TextRules } from "./useTextState.js";

export function stringRules(name: string, options: StringOptions): TextRules<string> {
  return {
    name,
    expects: "a string",
    accepts: (value) => typeof value === "string",
    isEmpty: (value) => !value,
    normalize(value) {
      const text = options.trimValue && value ? value.trim() : value;
      return options.convertEmptyStringToNull && text === "" ? null : text;
    },
    write: (value) => value,
    read: (value) => ({ value }),
  };
}

export function addressRules(
  name: string,
  props: AddressInputProps,
  tidy: (text: string) => string,
): TextRules<string> {
  const rules = stringRules(name, props);
  if (!props.tidyValue) return rules;
  return { ...rules, tidiesOnBlur: true, read: (text) => ({ value: tidy(text) }) };
}
