import { fold } from "../../values/text.js";

export type ValueTest = (value: unknown) => boolean;

interface Alphabet {
  /** By folded letter, a pattern for the letters that fold to it. */
  spellings: Map<string, string>;
  /** Matches a character that only `fold` can deal with, such as "ß" or a combining accent. */
  unusual: RegExp;
}

const escape = (letter: string): string =>
  `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;

let alphabet: Alphabet | undefined;

/** Latin, Greek and Cyrillic letters, and the Chinese characters, which fold to themselves. */
function readAlphabet(): Alphabet {
  const spellings = new Map<string, string>();
  let unusual = "\\u0530-\\u4dff\\ua000-\\uffff";
  for (let code = 0; code < 0x530; code++) {
    const letter = String.fromCharCode(code);
    const folded = fold(letter);
    const isCombining = code >= 0x300 && code < 0x370;
    if (folded.length !== 1 || isCombining) unusual += escape(letter);
    else spellings.set(folded, (spellings.get(folded) ?? "") + escape(letter));
  }
  return { spellings, unusual: new RegExp(`[${unusual}]`) };
}

/** Tests text for a folded needle. Folding each text is slow, so the needle is unfolded instead. */
export function textMatcher(needle: string): (text: string) => boolean {
  const { spellings, unusual } = (alphabet ??= readAlphabet());
  // An engine refuses a pattern that is very long, so such a needle is sought by its start.
  const start = needle.slice(0, 100);
  const letters = start.split("").map((letter) => `[${spellings.get(letter) ?? escape(letter)}]`);
  const hitOrUnusual = new RegExp(`${letters.join("")}|${unusual.source}`);
  return (text) => {
    if (!hitOrUnusual.test(text)) return false;
    return (start === needle && !unusual.test(text)) || fold(text).includes(needle);
  };
}
