import { code } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const otp: TypeDefinition<"text"> = {
  ...code(6),
  editor: { label: "One-time code", group: "Codes", words: ["length"] },
};
