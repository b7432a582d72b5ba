import { textRules, textWords } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const text: TypeDefinition<"text"> = {
  ...textRules,
  editor: { label: "Text", group: "Text", words: [...textWords, "computed"] },
  inferredFrom: ["text"],
  isPlainText: true,
};
