import { numberRules, numberWords } from "./shared/numberRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const number: TypeDefinition<"number"> = {
  ...numberRules,
  editor: { label: "Number", group: "Numbers", words: numberWords },
  inferredFrom: ["number"],
  isPlainNumber: true,
};
