import type { ValidationMessages } from "../../../i18n/en/validation.js";
import { compactCode, plainText } from "../../../values/text.js";
import type { ScalarNode } from "../../model/node.js";
import type { Hints } from "../../sources/config/format.js";
import { matchesPattern } from "../../sources/json/pattern.js";
import type { TypeDefinition } from "../TypeDefinition.js";

type TextRules = Omit<TypeDefinition<"text">, "editor">;

export const textWords = ["placeholder", "default", "minLength", "maxLength", "pattern"] as const;

export const textRules: TextRules = {
  holds: "text",
  order: "text",
  filter: "contains",
  schema: () => ({ type: "string" }),
  format: plainText,
  parse: (value) => ({ ok: true, value }),
};

export function formatted(format: string): TextRules {
  return {
    ...textRules,
    schema: () => ({ type: "string", format }),
    parse: (value) => ({ ok: true, value: value.trim() }),
  };
}

/** Text of a fixed shape. A `pattern` of the schema's own takes the shape's place. */
export function shaped(
  patternOf: (hints: Hints) => string | undefined,
  explain: (messages: ValidationMessages, hints: Hints) => string,
): TextRules {
  return {
    ...textRules,
    schema: (hints) => ({ type: "string", pattern: patternOf(hints) }),
    check(value, { hints, pattern }, { messages }) {
      const own = patternOf(hints);
      if (typeof value !== "string" || own === undefined || (pattern ?? own) !== own) return;
      if (matchesPattern(own, value)) return;
      return { rule: "pattern", message: explain(messages, hints) };
    },
  };
}

export const readCode: TextRules["parse"] = (value) => ({ ok: true, value: compactCode(value) });

export function code(usualLength: number): TextRules {
  const rules = shaped(
    ({ length = usualLength }) => `^[0-9]{${length}}$`,
    (messages, { length = usualLength }) => messages.code(length),
  );
  return { ...rules, secret: true, parse: readCode };
}

/** Whether a pasted address is rewritten. Other formats, such as `iri`, allow what that would change. */
export function isTidied({ format }: ScalarNode): boolean {
  return format === "email" || format === "uri" || format === "url";
}
