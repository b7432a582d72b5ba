import { textRules } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const hidden: TypeDefinition<"anything"> = {
  ...textRules,
  editor: { label: "Hidden", group: "Other", words: ["default"] },
  holds: "anything",
  isHidden: true,
  takesLists: true,
  schema: () => ({}),
};
