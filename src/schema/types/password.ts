import { textRules, textWords } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const password: TypeDefinition<"text"> = {
  ...textRules,
  editor: { label: "Password", group: "Text", words: textWords },
  inferredFrom: ["format:password", "writeOnly"],
  secret: true,
};
