/** A piece of one line of text with links and emphasis, written as in Markdown. */
export type RichPiece =
  | string
  | { kind: "strong" | "em"; pieces: RichPiece[] }
  | { kind: "link"; pieces: RichPiece[]; href: string };

// Lengths are bounded, so that text full of unclosed marks is still read in linear time.
const marks = new RegExp(
  [
    /\\([!-/:-@[-`{-~])/,
    /\[([^\][]{1,500})\]\(((?:[^\s()]|\([^\s()]{0,200}\)){1,2000})\)/,
    /\*\*(?=\S)(.{1,500}?)(?<=[^\s\\])\*\*(?!\*)/,
    /\*(?=[^\s*])(.{1,500}?)(?<=[^\s*\\])\*(?!\*)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Reads `[links](/address)`, `**strong**`, `*emphasis*` and backslash escapes. The rest is text. */
export function parseRichText(text: string): RichPiece[] {
  const pieces: RichPiece[] = [];
  let end = 0;
  for (const match of text.matchAll(marks)) {
    const [whole, escaped = "", label, href = "", strong, em] = match;
    pieces.push(text.slice(end, match.index));
    if (label) pieces.push({ kind: "link", pieces: parseRichText(label), href });
    else if (strong) pieces.push({ kind: "strong", pieces: parseRichText(strong) });
    else if (em) pieces.push({ kind: "em", pieces: parseRichText(em) });
    else pieces.push(escaped);
    end = match.index + whole.length;
  }
  return [...pieces, text.slice(end)];
}

function wordsOf(pieces: readonly RichPiece[]): string {
  return pieces.map((one) => (typeof one === "string" ? one : wordsOf(one.pieces))).join("");
}

/** The words of rich text, without its marks and addresses. */
export function stripRichText(text: string): string {
  return wordsOf(parseRichText(text));
}
