import { choiceRules, twoOptions } from "./shared/choiceRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const checkboxes: TypeDefinition<"choices"> = {
  ...choiceRules,
  editor: { label: "Checkboxes", group: "Choices", words: ["options"], starter: twoOptions },
  inferredFrom: ["shortSet"],
  holds: "choices",
  needs: ["options"],
};
