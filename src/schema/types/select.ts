import { choiceRules, twoOptions } from "./shared/choiceRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const select: TypeDefinition<"choice"> = {
  ...choiceRules,
  editor: {
    label: "Select",
    group: "Choices",
    words: ["options", "default", "emptyLabel"],
    starter: twoOptions,
  },
  inferredFrom: ["options"],
};
