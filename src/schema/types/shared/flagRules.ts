import { fold, plainText } from "../../../values/text.js";
import type { TypeDefinition } from "../TypeDefinition.js";

export const flagRules: Omit<TypeDefinition<"boolean">, "editor"> = {
  holds: "boolean",
  order: "boolean",
  filter: "is",
  schema: () => ({ type: "boolean" }),
  format(value, _node, { messages }) {
    if (typeof value !== "boolean") return plainText(value);
    return value ? messages.yes : messages.no;
  },
  parse(text, _node, { messages }) {
    const word = fold(text.trim());
    if (["true", "yes", "y", "1", fold(messages.yes)].includes(word))
      return { ok: true, value: true };
    if (["false", "no", "n", "0", fold(messages.no)].includes(word))
      return { ok: true, value: false };
    return { ok: false, message: messages.boolean };
  },
};
