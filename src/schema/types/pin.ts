import { code } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const pin: TypeDefinition<"text"> = {
  ...code(4),
  editor: { label: "PIN", group: "Codes", words: ["length"] },
};
