import { choiceRules, twoOptions } from "./shared/choiceRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const multiselect: TypeDefinition<"choices"> = {
  ...choiceRules,
  editor: { label: "Multiselect", group: "Choices", words: ["options"], starter: twoOptions },
  inferredFrom: ["set"],
  holds: "choices",
};
