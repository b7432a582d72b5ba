import { choiceRules, twoOptions } from "./shared/choiceRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const radio: TypeDefinition<"choice"> = {
  ...choiceRules,
  editor: { label: "Radio", group: "Choices", words: ["options", "default"], starter: twoOptions },
  needs: ["options"],
};
