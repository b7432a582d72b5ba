import { stripRichText } from "./richText.js";

/** Fences, rules, the line under a table's heading, and the addresses of reference links. */
const wordlessLine = /^ {0,3}(?:(?:```|~~~).*|[-=*_|:][-=*_|: ]{2,}|\[[^\]\n]+\]: .*)$/gm;
const lineMarks = /^[ \t]*(?:(?:>|#{1,6} |[-*+] (?:\[[ xX]\] )?|\d{1,9}[.)] )[ \t]*)+/gm;
const codeSpan = /`([^`\n]+)`/g;
const underscored = /(?<![\p{L}\p{N}_\\])(__?|~~)(?=\S)(.{1,500}?)\1(?![\p{L}\p{N}])/gu;
const linkTitle = /(\]\([^\s)]{1,2000}) "[^"\n]*"\)/g;

/**
 * Markdown's words on one line, for a cell, a search and an order. These can't wait for the
 * parser's download, so only the usual marks are known here, and any other stays as it is.
 */
export function markdownText(markdown: string): string {
  const inline = markdown
    .replace(wordlessLine, "")
    .replace(lineMarks, "")
    .replace(codeSpan, (_span, code: string) => code.replace(/[\\*_[~]/g, "\\$&"))
    .replace(underscored, "$2")
    .replace(linkTitle, "$1)")
    .replaceAll("![](", "[ ](")
    .replaceAll("![", "[");
  return stripRichText(inline).replace(/\s+/g, " ").trim();
}
