import { stripRichText } from "../../values/richText.js";
import type { Field, Node } from "./node.js";

/** A node's label or help, once translated, as plain words. A translation may have marks of its own. */
export function withoutMarks(text: string, node: Node | undefined): string {
  return node?.hints.richText ? stripRichText(text) : text;
}

/** A field's label where it serves as a name, such as in a heading or an error. */
export function plainLabel(
  { label, node }: Pick<Field, "label" | "node">,
  translate: (text: string) => string,
): string {
  return withoutMarks(translate(label), node);
}
