import { numberRules, numberWords } from "./shared/numberRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const money: TypeDefinition<"number"> = {
  ...numberRules,
  editor: {
    label: "Money",
    group: "Numbers",
    words: [...numberWords, "currency"],
    starter: { currency: "EUR" },
  },
  inferredFrom: ["currency"],
  needs: ["currency"],
};
