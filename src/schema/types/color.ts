import { hexPattern, isHexColor, readColor } from "../../values/colors.js";
import { neverByWidget } from "./shared/neverByWidget.js";
import { shaped } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const color: TypeDefinition<"text"> = {
  ...shaped(
    () => hexPattern,
    (messages) => messages.color,
  ),
  editor: { label: "Colour", group: "Other", words: ["placeholder", "default"] },
  suits: neverByWidget,
  cell: (value) => (isHexColor(value) ? { swatch: value } : undefined),
  parse(text) {
    // A stored spelling comes back from a file exactly as it was written.
    const value = isHexColor(text) ? text : readColor(text);
    return { ok: true, value: value ?? text };
  },
};
