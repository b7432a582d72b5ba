import { fold } from "../../../values/text.js";

/** Yes and no, and the words that spreadsheets write for TRUE and FALSE in their own language. */
const pairs = [
  ["true", "false"],
  ["yes", "no"],
  ["wahr", "falsch"],
  ["ja", "nein"],
  ["vrai", "faux"],
  ["oui", "non"],
  ["verdadero", "falso"],
  ["si", "no"],
  ["vero", "falso"],
  ["verdadeiro", "falso"],
  ["sim", "nao"],
  ["waar", "onwaar"],
  ["ja", "nee"],
  ["ya", "tidak"],
  ["benar", "salah"],
] as const;

const flags = new Map([
  ...pairs.flatMap(([yes, no]) => [[yes, true] as const, [no, false] as const]),
  // These mean yes or no only in a column that is known to hold nothing else.
  ...["t", "x", "on", "✓", "✔"].map((mark) => [mark, true] as const),
  ...["f", "off", "✗"].map((mark) => [mark, false] as const),
]);

export function readFlag(text: string): boolean | undefined {
  return flags.get(fold(text));
}

const english = ["true", "false", "yes", "no", "y", "n"];

/** Whether a column's distinct values are the yes and no of one language, and not codes. */
export function areFlags(values: readonly string[]): boolean {
  // NO and SI are also Norway and Slovenia.
  if (values.every((value) => /^[A-Z]{2}$/.test(value))) return false;
  const words = [...new Set(values.map(fold))];
  // A short word that never changes may be anything: N for north.
  if (words.length === 1 && !/^(?:true|false|yes|no|.{4,})$/.test(words[0] ?? "")) return false;
  const spellings: readonly (readonly string[])[] = [...pairs, english];
  return spellings.some((pair) => words.every((word) => pair.includes(word)));
}
