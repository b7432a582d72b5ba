import { maskRules } from "./shared/maskRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const hero: TypeDefinition<"text"> = {
  ...maskRules,
  editor: { label: "Hero", group: "Codes", words: ["mask", "prefix"] },
};
