import type { ValidationMessages } from "../../i18n/en/validation.js";
import { maskPattern, maskPlaceholder } from "../../values/masks.js";
import { passportPattern } from "../../values/passports.js";
import { phoneLoader } from "../../values/phones.js";
import { compactCode, plainText } from "../../values/text.js";
import type { Hints } from "../sources/config/format.js";
import { matchesPattern } from "../sources/json/pattern.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const text: TypeDefinition = {
  valueType: "string",
  order: "text",
  filter: "contains",
  schema: () => ({ type: "string" }),
  format: plainText,
  parse: (value) => ({ ok: true, value }),
};

function formatted(format: string): TypeDefinition {
  return {
    ...text,
    schema: () => ({ type: "string", format }),
    parse: (value) => ({ ok: true, value: value.trim() }),
  };
}

export const email = formatted("email");
export const url = formatted("uri");

export const password: TypeDefinition = { ...text, secret: true };

export const hidden: TypeDefinition = { ...text, valueType: "any", schema: () => ({}) };

/** Text of a fixed shape. A `pattern` of the schema's own takes the shape's place. */
function shaped(
  patternOf: (hints: Hints) => string | undefined,
  explain: (messages: ValidationMessages, hints: Hints) => string,
): TypeDefinition {
  return {
    ...text,
    schema: (hints) => ({ type: "string", pattern: patternOf(hints) }),
    check(value, { hints, pattern }, { messages }) {
      const own = patternOf(hints);
      if (typeof value !== "string" || own === undefined || (pattern ?? own) !== own) return;
      if (matchesPattern(own, value)) return;
      return { rule: "pattern", message: explain(messages, hints) };
    },
  };
}

const readCode: TypeDefinition["parse"] = (value) => ({ ok: true, value: compactCode(value) });

function code(usualLength: number): TypeDefinition {
  const kind = shaped(
    ({ length = usualLength }) => `^[0-9]{${length}}$`,
    (messages, { length = usualLength }) => messages.code(length),
  );
  return { ...kind, secret: true, parse: readCode };
}

export const pin = code(4);
export const otp = code(6);

export const digits: TypeDefinition = {
  ...shaped(
    ({ length }) => `^[0-9]{${length ?? "1,18"}}$`,
    (messages, { length }) => (length ? messages.code(length) : messages.digits),
  ),
  parse: readCode,
};

export const passport = shaped(
  () => passportPattern,
  (messages) => messages.passport,
);

export const hero = shaped(
  ({ mask }) => (mask === undefined ? undefined : maskPattern(mask)),
  (messages, { mask = "" }) => messages.mask(maskPlaceholder(mask, "•")),
);

export const masked: TypeDefinition = { ...hero, needs: ["mask"] };

export const phone: TypeDefinition = {
  ...text,
  schema: () => ({ type: "string", pattern: "^\\+[1-9][0-9]{1,14}$" }),
  // Formatting a number takes its numbering plan, which is too slow to do for every row.
  sortValue: (value) => value,
  searchText: (typed) => compactCode(typed).replace(/[()]/g, ""),
  async check(value, _node, { messages }) {
    if (typeof value !== "string") return;
    const isValid = /^\+\d+$/.test(value) && (await phoneLoader.load()).isValid(value);
    return isValid ? undefined : { rule: "format", message: messages.phone };
  },
  format(value) {
    const phones = phoneLoader.loaded;
    return phones && typeof value === "string" ? phones.format(value) : plainText(value);
  },
  parse(written, { hints }, { messages }) {
    const value = phoneLoader.loaded?.parse(written, hints.country);
    return value ? { ok: true, value } : { ok: false, message: messages.phone };
  },
};
