import { markdownText } from "../../values/markdownText.js";
import { plainText } from "../../values/text.js";
import { neverByWidget } from "./shared/neverByWidget.js";
import { textRules } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const markdown: TypeDefinition<"text"> = {
  ...textRules,
  editor: { label: "Markdown", group: "Text", words: ["placeholder", "minLength", "maxLength"] },
  suits: neverByWidget,
  isMarkdown: true,
  // Text that is nothing but marks must not look like an empty cell.
  format: (value) => markdownText(plainText(value)) || plainText(value),
};
