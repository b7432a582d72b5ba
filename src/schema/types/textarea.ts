import { textRules, textWords } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const textarea: TypeDefinition<"text"> = {
  ...textRules,
  editor: { label: "Long text", group: "Text", words: textWords },
  inferredFrom: ["format:textarea"],
};
