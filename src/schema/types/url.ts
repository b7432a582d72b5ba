import { readUrl } from "../../values/readAddresses.js";
import { formatted, isTidied, textWords } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const url: TypeDefinition<"text"> = {
  ...formatted("uri"),
  parse: (text, node) => ({ ok: true, value: isTidied(node) ? readUrl(text) : text.trim() }),
  editor: { label: "URL", group: "Text", words: textWords },
  inferredFrom: ["format:uri", "format:url", "format:iri"],
  cell(value) {
    // Only a plain web address is a link, so that no other scheme gets through.
    if (typeof value !== "string" || !/^https?:\/\/\S+$/i.test(value)) return undefined;
    return { href: value, opensNewTab: true };
  },
};
