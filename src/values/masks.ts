import { toLatinDigits } from "./text.js";

// In a mask, 9 is a digit, a is a letter and * is any character. Everything else is a literal, as
// is whatever follows a backslash. A masked value holds its literals: "99-99" stores "12-34".

const tokens: Record<string, string> = { "9": "[0-9]", a: "[A-Za-z]", "*": "." };

interface Place {
  /** The regex source of what may stand here. */
  source: string;
  literal?: string;
}

/** Text with the caret's position in it. */
export interface Edit {
  text: string;
  caret: number;
}

function placesOf(mask: string): Place[] {
  return (mask.match(/\\?./gsu) ?? []).map((word) => {
    const source = tokens[word];
    if (source) return { source };
    const literal = word.replace(/^\\(?=.)/s, "");
    return { source: literal.replace(/[$()*+./?[\\\]^{|}]/, "\\$&"), literal };
  });
}

function accepts(place: Place | undefined, character: string): boolean {
  return place !== undefined && new RegExp(place.source, "u").test(character);
}

/** The regex source, anchored, that a complete stored value matches. */
export function maskPattern(mask: string): string {
  const sources = placesOf(mask).map((place) => place.source);
  return `^${sources.join("")}$`;
}

/** The mask with `blank` in each place that is to be filled. */
export function maskPlaceholder(mask: string, blank: string): string {
  return placesOf(mask)
    .map((place) => place.literal ?? blank)
    .join("");
}

export function isNumericMask(mask: string): boolean {
  return placesOf(mask).every((place) => place.literal ?? place.source === tokens["9"]);
}

function nextBlank(places: Place[], from: number): number {
  let index = from;
  while (places[index]?.literal !== undefined) index++;
  return index;
}

function literalsBetween(places: Place[], from: number, to: number): string[] {
  return places.slice(from, to).map((place) => place.literal ?? "");
}

/** Puts a character in the next blank, after the literals that lead up to it, if it fits there. */
function fill(places: Place[], filled: string[], character: string): boolean {
  const index = nextBlank(places, filled.length);
  const candidate = places[index]?.source === tokens["9"] ? toLatinDigits(character) : character;
  if (!accepts(places[index], candidate)) return false;
  filled.push(...literalsBetween(places, filled.length, index), candidate);
  return true;
}

/** Adds typed characters, which may spell out literals too. Returns how many were left out. */
function type(places: Place[], filled: string[], typed: string): number {
  let dropped = 0;
  for (const character of typed) {
    const ahead = literalsBetween(places, filled.length, nextBlank(places, filled.length));
    const literalAt = ahead.indexOf(character);
    const isMark = /[^\p{L}\p{N}]/u.test(character);
    if (literalAt === 0 || (literalAt > 0 && isMark)) filled.push(...ahead.slice(0, literalAt + 1));
    else if (!fill(places, filled, character) && !isMark) dropped++;
  }
  return dropped;
}

/** The text, with the literals that end the mask once every blank is filled. */
function close(places: Place[], filled: string[]): string {
  const isFull = filled.length > 0 && nextBlank(places, filled.length) === places.length;
  const closing = isFull ? literalsBetween(places, filled.length, places.length) : [];
  return [...filled, ...closing].join("");
}

/** Splits an edit into the start and end that it kept, and what it put between them. */
function splitEdit(before: string, { text, caret }: Edit): [string, string, string] {
  const tail = before.endsWith(text.slice(caret)) ? text.slice(caret) : "";
  let head = "";
  for (const character of before.slice(0, before.length - tail.length)) {
    if (!text.slice(0, text.length - tail.length).startsWith(head + character)) break;
    head += character;
  }
  return [head, text.slice(head.length, text.length - tail.length), tail];
}

/**
 * Fits an edit of `before` to a mask. The caret stays beside the character it was at, and
 * characters that the edit didn't touch are never lost.
 */
export function editMasked(mask: string, before: string, edit: Edit, isForward = false): Edit {
  const places = placesOf(mask);
  const old = Array.from(before);
  const [head, typed, tail] = splitEdit(before, edit);

  if ((head || tail) && !old.every((character, index) => accepts(places[index], character))) {
    // Text that is off the mask is edited freely until it fits.
    const whole: string[] = [];
    if (type(places, whole, edit.text) > 0) return edit;
    const upToCaret: string[] = [];
    type(places, upToCaret, edit.text.slice(0, edit.caret));
    return { text: close(places, whole), caret: upToCaret.join("").length };
  }

  const isBlank = (index: number): boolean => places[index]?.literal === undefined;
  let start = Array.from(head).length;
  let end = old.length - Array.from(tail).length;
  const onlyLiterals = end > start && nextBlank(places, start) >= end;
  if (!typed && onlyLiterals) {
    // A literal comes straight back, so deleting one deletes the character beyond it.
    if (isForward) end = nextBlank(places, end) + 1;
    else
      start = Math.max(
        0,
        old.slice(0, start).findLastIndex((_, index) => isBlank(index)),
      );
  }

  const filled = old.slice(0, start);
  const dropped = type(places, filled, typed);
  // A paste that is too long stays whole, to be flagged. Cut to fit, it would pass for a value.
  const isFull = nextBlank(places, filled.length) >= places.length;
  if (dropped > 0 && isFull && Array.from(typed).length > 1) return edit;
  const caret = filled.join("").length;
  const kept = old.filter((_, index) => index >= end && isBlank(index));
  const upToCaret = filled.join("");
  if (!kept.every((character) => fill(places, filled, character))) {
    // Typing that would push characters out is refused. A deletion leaves its gap to be filled.
    if (end === start) return { text: before, caret: head.length };
    return { text: upToCaret + old.slice(end).join(""), caret };
  }
  if (!typed && !filled.some((_, index) => isBlank(index))) return { text: "", caret: 0 };
  return { text: close(places, filled), caret };
}
