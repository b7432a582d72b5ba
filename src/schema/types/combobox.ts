import { choiceRules, twoOptions } from "./shared/choiceRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const combobox: TypeDefinition<"choice"> = {
  ...choiceRules,
  editor: {
    label: "Combobox",
    group: "Choices",
    words: ["options", "default", "placeholder"],
    starter: twoOptions,
  },
  inferredFrom: ["source", "manyOptions"],
};
