import { getOwn } from "../../base/objects.js";
import { choiceRules } from "./shared/choiceRules.js";
import { neverByWidget } from "./shared/neverByWidget.js";
import type { TypeDefinition } from "./TypeDefinition.js";

/** Its options are suggestions: any other text is a tag too. */
export const tags: TypeDefinition<"texts"> = {
  holds: "texts",
  editor: { label: "Tags", group: "Choices", words: ["options", "placeholder", "pattern"] },
  suits: neverByWidget,
  takesLists: true,
  order: "text",
  filter: "anyOf",
  schema(hints) {
    const pattern = getOwn(hints, "pattern");
    return pattern === undefined ? { type: "string" } : { type: "string", pattern };
  },
  format: choiceRules.format,
  parse(text, node, context) {
    const option = choiceRules.parse(text, node, context);
    return option.ok && typeof option.value === "string" ? option : { ok: true, value: text };
  },
};
