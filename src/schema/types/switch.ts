import { flagRules } from "./shared/flagRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const switchType: TypeDefinition<"boolean"> = {
  ...flagRules,
  editor: { label: "Switch", group: "Choices", words: ["default"] },
};
