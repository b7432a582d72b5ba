import { shaped, readCode } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

const digitRules = shaped(
  ({ length }) => `^[0-9]{${length ?? "1,18"}}$`,
  (messages, { length }) => (length ? messages.code(length) : messages.digits),
);

export const digits: TypeDefinition<"text"> = {
  ...digitRules,
  editor: { label: "Digits", group: "Codes", words: ["length"] },
  parse: readCode,
};
