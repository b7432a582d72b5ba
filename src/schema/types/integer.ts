import { numberRules, numberWords } from "./shared/numberRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const integer: TypeDefinition<"number"> = {
  ...numberRules,
  editor: { label: "Integer", group: "Numbers", words: numberWords },
  inferredFrom: ["integer"],
  isPlainNumber: true,
  schema: (hints) => ({ ...numberRules.schema(hints), type: "integer" }),
};
