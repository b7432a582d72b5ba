import { passportPattern } from "../../values/passports.js";
import { shaped } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const passport: TypeDefinition<"text"> = {
  ...shaped(
    () => passportPattern,
    (messages) => messages.passport,
  ),
  editor: { label: "Passport", group: "Codes", words: ["pattern"] },
};
