const beyondAscii = /[\u0080-\uffff]/;

// Letters whose stroke is no combining mark, so that decomposing leaves them as they are.
const plainLetters: Record<string, string> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ħ: "h",
  ı: "i",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ς: "σ",
};

/** The form in which texts are searched: lower case, with accents removed. */
export function fold(text: string): string {
  if (!beyondAscii.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u0655]/g, "")
    .replace(/[łøđħıßæœς]/g, (letter) => plainLetters[letter] ?? letter)
    .normalize("NFC");
}

function latinDigit(digit: string): string {
  // Unicode keeps each script's digits in a run of ten that starts at zero.
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Writes the digits of any script (Arabic, Devanagari, full width) as 0 to 9. */
export function toLatinDigits(text: string): string {
  return beyondAscii.test(text) ? text.replace(/\p{Nd}/gu, latinDigit) : text;
}

/** A pin or code without the spaces, dashes and invisible marks that it was pasted with. */
export function compactCode(text: string): string {
  return toLatinDigits(text).replace(/[\s\p{Pd}\p{Cf}]/gu, "");
}

/** Any value as text: a Date in RFC 3339, an object or an array as JSON. */
export function plainText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? "";
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  return JSON.stringify(value) ?? "";
}
