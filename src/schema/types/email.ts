import { readEmail } from "../../values/readAddresses.js";
import { formatted, isTidied, textWords } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const email: TypeDefinition<"text"> = {
  ...formatted("email"),
  parse: (text, node) => ({ ok: true, value: isTidied(node) ? readEmail(text) : text.trim() }),
  editor: { label: "Email", group: "Text", words: textWords },
  inferredFrom: ["format:email", "format:idn-email"],
  cell(value) {
    if (typeof value !== "string" || !/^[^\s@]+@[^\s@]+$/.test(value)) return undefined;
    return { href: `mailto:${value.replace(/[%?&#/,;]/g, encodeURIComponent)}` };
  },
};
