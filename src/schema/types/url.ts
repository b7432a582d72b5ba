import { textWords, formatted } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const url: TypeDefinition<"text"> = {
  ...formatted("uri"),
  editor: { label: "URL", group: "Text", words: textWords },
  inferredFrom: ["format:uri", "format:url", "format:iri"],
  cell(value) {
    // Only a plain web address is a link, so that no other scheme gets through.
    if (typeof value !== "string" || !/^https?:\/\/\S+$/i.test(value)) return undefined;
    return { href: value, opensNewTab: true };
  },
};
