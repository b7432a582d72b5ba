import { fold } from "../../../values/text.js";

// Spreadsheets write TRUE and FALSE in their own language.
const yes = "true yes wahr ja vrai oui verdadero si vero verdadeiro sim waar ya benar";
const no = "false no falsch nein faux non falso nao onwaar nee tidak salah";

const words = new Map([
  ...yes.split(" ").map((word) => [word, true] as const),
  ...no.split(" ").map((word) => [word, false] as const),
]);

/** These mean yes or no only in a column that is known to hold nothing else. */
const marks = new Map([
  ...["t", "x", "on", "✓", "✔"].map((mark) => [mark, true] as const),
  ...["f", "off", "✗"].map((mark) => [mark, false] as const),
]);

export function readFlagWord(text: string): boolean | undefined {
  return words.get(fold(text));
}

export function readFlag(text: string): boolean | undefined {
  return readFlagWord(text) ?? marks.get(fold(text));
}
