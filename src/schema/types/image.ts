import { isImageData, isSafeImage } from "../../values/addresses.js";
import { plainText } from "../../values/text.js";
import { file } from "./file.js";
import { neverByWidget } from "./shared/neverByWidget.js";
import { textRules } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const image: TypeDefinition<"text"> = {
  ...textRules,
  editor: { label: "Image", group: "Other", words: ["placeholder", "accept", "maxSize"] },
  suits: neverByWidget,
  mayEmbedFile: true,
  cell: (value) => (isSafeImage(value) ? { image: value } : undefined),
  check(value, node, context) {
    if (typeof value !== "string" || value === "") return undefined;
    if (isSafeImage(value)) return file.check?.(value, node, context);
    return { rule: "format", message: context.messages.imageAddress };
  },
  format: (value, _node, { messages }) =>
    typeof value === "string" && isImageData(value) ? messages.image : plainText(value),
};
