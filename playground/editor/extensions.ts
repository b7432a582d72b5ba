import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { yaml } from "@codemirror/lang-yaml";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  LanguageSupport,
  syntaxHighlighting,
} from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";
import type { Format, Syntax } from "../sources/formats.js";
import { codeClasses } from "./codeClasses.js";
import { completeConfig } from "./completeConfig.js";
import { jsonWithComments } from "./jsonWithComments.js";

const colours = HighlightStyle.define(codeClasses);

const languages: Record<Syntax, () => LanguageSupport> = {
  json: () => new LanguageSupport(jsonWithComments),
  yaml,
  typescript: () => javascript({ typescript: true }),
};

export function languageExtensions(format: Format, syntax: Syntax): Extension {
  const completes = format === "config" && syntax === "json";
  return [
    languages[syntax](),
    completes ? autocompletion({ override: [completeConfig], icons: false }) : [],
  ];
}

export function baseExtensions(label: string): Extension {
  return [
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    EditorView.lineWrapping,
    history(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    search({ top: true }),
    tooltips({ position: "fixed" }),
    syntaxHighlighting(colours),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    // Tab indents nothing, so that the keyboard is never trapped.
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      ...searchKeymap,
      ...lintKeymap,
    ]),
  ];
}
