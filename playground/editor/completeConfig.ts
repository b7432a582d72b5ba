import {
  snippetCompletion,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { EditorView } from "@codemirror/view";
import { getLocation, parse } from "jsonc-parser";
import { listOf, valueAt, type Path } from "../sources/values.js";
import { valuesAt, wordsAt, type Word } from "./vocabulary.js";

const blanks: Record<string, string> = { string: '"${}"', array: "[${}]", object: "{${}}" };

function namesFields(path: Path): boolean {
  const keys = path.filter((key) => typeof key === "string").join(".");
  return /^(columns(\.key)?|layout\.sections\.fields|rules\.field)$/.test(keys);
}

function choicesAt(path: Path, config: unknown): unknown[] {
  if (!namesFields(path)) {
    return path.at(-1) === "timezone"
      ? ["pick", ...Intl.supportedValuesOf("timeZone")]
      : valuesAt(path);
  }
  return listOf(valueAt(config, ["fields"])).flatMap((field) => valueAt(field, ["name"]) ?? []);
}

/** Completions match the bare word, and replace the quotes around it as well. */
function quoted(completion: Completion, before: number, after: number): Completion {
  return {
    ...completion,
    apply(view: EditorView, self, from, to) {
      const { apply = completion.label } = completion;
      if (typeof apply === "function") {
        apply(view, self, from - before, to + after);
        startCompletion(view);
        return;
      }
      view.dispatch({
        changes: { from: from - before, to: to + after, insert: apply },
        selection: { anchor: from - before + apply.length },
        userEvent: "input.complete",
      });
    },
  };
}

function keyCompletion({ name, type, description }: Word, hasValue: boolean): Completion {
  const completion = { label: name, detail: type, info: description };
  if (hasValue) return { ...completion, apply: `"${name}"` };
  return snippetCompletion(`"${name}": ${blanks[type ?? ""] ?? "${}"}`, completion);
}

/** Offers a field config's settings and their values, from `config.schema.json`. */
export function completeConfig(context: CompletionContext): CompletionResult | null {
  const text = context.state.doc.toString();
  const typed = context.matchBefore(/"?[\w$/]*/) ?? { from: context.pos, text: "" };
  if (typed.text === "" && !context.explicit) return null;
  const before = typed.text.startsWith('"') ? 1 : 0;
  const rest = text.slice(context.pos);
  const after = before === 1 ? (/^[\w$/]*"/.exec(rest)?.[0].length ?? 0) : 0;
  if (!/(^|[{[,:]|\/\/.*\n|\*\/)\s*$/.test(text.slice(0, typed.from).slice(-400))) return null;

  // A stand-in for the half-typed word lets the parser see where it stands.
  const mended = `${text.slice(0, typed.from)}""${rest.slice(after)}`;
  const { path, isAtPropertyKey } = getLocation(mended, typed.from + 1);
  const config: unknown = parse(mended);
  let options: Completion[];
  if (isAtPropertyKey) {
    const holder = path.slice(0, -1);
    const hasValue = /^\s*:/.test(rest.slice(after));
    options = wordsAt(holder)
      .filter(({ name }) => valueAt(config, [...holder, name]) === undefined)
      .map((word) => keyCompletion(word, hasValue));
  } else {
    options = choicesAt(path, config).map((value) => ({
      label: String(value),
      apply: JSON.stringify(value),
    }));
  }
  return { from: typed.from + before, options: options.map((one) => quoted(one, before, after)) };
}
