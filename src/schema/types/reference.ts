import { choiceRules } from "./shared/choiceRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const reference: TypeDefinition<"choice"> = {
  ...choiceRules,
  editor: {
    label: "Reference",
    group: "Other",
    words: ["resource"],
    starter: { resource: "records" },
  },
  inferredFrom: ["resource"],
  isReference: true,
  takesLists: true,
  needs: ["resource"],
  schema: () => ({ type: ["string", "number"] }),
};
