import type { DataPath } from "../fields.js";

/** A piece of an expression. `binds` says how tightly, so that it gets only the brackets it needs. */
export interface Term {
  text: string;
  binds: number;
}

const binding = { or: 1, and: 2, comparison: 3, atom: 4 };

const within = (term: Term, binds: number): string =>
  term.binds < binds ? `(${term.text})` : term.text;

export const atom = (text: string): Term => ({ text, binds: binding.atom });

export function compare(left: string, operator: string, right: string): Term {
  return { text: `${left} ${operator} ${right}`, binds: binding.comparison };
}

export function not(term: Term): Term {
  const isNegated = term.binds === binding.atom && /^![^(]/.test(term.text);
  return atom(isNegated ? term.text.slice(1) : `!${within(term, binding.atom)}`);
}

function join(terms: Term[], operator: string, binds: number, ofNone: string): Term {
  const [first = atom(ofNone), second] = terms;
  if (!second) return first;
  return { text: terms.map((term) => within(term, binds)).join(` ${operator} `), binds };
}

export const allOf = (terms: Term[]): Term => join(terms, "&&", binding.and, "true");
export const anyOf = (terms: Term[]): Term => join(terms, "||", binding.or, "false");

export function oneOf(terms: Term[]): Term {
  const counts = terms.map((term) => `${term.text} ? 1 : 0`);
  return compare(`sum(${counts.join(", ") || "0"})`, "==", "1");
}

/** Any character but these two stands for itself in the language's quotes. */
export function quoted(text: string): string {
  return `'${text.replaceAll(/['\\]/g, "\\$&")}'`;
}

export function commonStart(first: DataPath, second: DataPath): DataPath {
  const end = first.findIndex((key, index) => key !== second[index]);
  return end < 0 ? first : first.slice(0, end);
}

const isIdentifier = (key: string): boolean =>
  /^[a-z_]\w*$/i.test(key) && !["true", "false", "null", "this"].includes(key);

/** How a field of the object at `holder` names the value at `path`. No list lies between them. */
export function nameFrom(holder: DataPath, path: DataPath): string {
  const { length } = commonStart(holder, path);
  const steps = [
    ...holder.slice(length).map(() => ".$parent"),
    ...path.slice(length).map((key) => (isIdentifier(key) ? `.${key}` : `[${quoted(key)}]`)),
  ].join("");
  return steps.startsWith(".") ? steps.slice(1) : `$this${steps}`;
}
