import { maskRules } from "./shared/maskRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const masked: TypeDefinition<"text"> = {
  ...maskRules,
  editor: { label: "Masked", group: "Codes", words: ["mask"], starter: { mask: "999-999" } },
  inferredFrom: ["mask"],
  needs: ["mask"],
};
