import { tsxLanguage, typescriptLanguage } from "@codemirror/lang-javascript";
import { yamlLanguage } from "@codemirror/lang-yaml";
import type { Language } from "@codemirror/language";
import { highlightCode, tagHighlighter } from "@lezer/highlight";
import { codeClasses } from "../../playground/editor/codeClasses.js";
import { jsonWithComments } from "../../playground/editor/jsonWithComments.js";
import type { Content } from "../../playground/manual/content.js";

const languages = new Map<string, Language>([
  ["js", tsxLanguage],
  ["jsx", tsxLanguage],
  ["tsx", tsxLanguage],
  ["ts", typescriptLanguage],
  ["typescript", typescriptLanguage],
  ["json", jsonWithComments],
  ["yaml", yamlLanguage],
]);

const highlighter = tagHighlighter(codeClasses);

export function highlight(text: string, language: string): Content[] {
  const tree = languages.get(language)?.parser.parse(text);
  if (!tree) return [text];
  const parts: Content[] = [];
  const add = (part: string, className = ""): void => {
    parts.push(
      className
        ? { kind: "markup", tag: "span", attributes: { className }, children: [part] }
        : part,
    );
  };
  highlightCode(text, tree, highlighter, add, () => add("\n"));
  return parts;
}
