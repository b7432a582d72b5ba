import { tags } from "@lezer/highlight";

/** The class of each kind of token, in the editor and in the manual. */
export const codeClasses = [
  { tag: [tags.string, tags.regexp, tags.content], class: "code-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "code-literal" },
  { tag: [tags.keyword, tags.function(tags.propertyName)], class: "code-keyword" },
  { tag: tags.propertyName, class: "code-name" },
  { tag: [tags.comment, tags.punctuation], class: "code-quiet" },
];
