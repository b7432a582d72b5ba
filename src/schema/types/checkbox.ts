import { flagRules } from "./shared/flagRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const checkbox: TypeDefinition<"boolean"> = {
  ...flagRules,
  editor: { label: "Checkbox", group: "Choices", words: ["default"] },
  inferredFrom: ["boolean"],
};
