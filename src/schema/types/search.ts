import { textRules, textWords } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const search: TypeDefinition<"text"> = {
  ...textRules,
  editor: { label: "Search", group: "Text", words: textWords },
};
