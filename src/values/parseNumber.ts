import { NumberParser } from "@internationalized/number";
import { cached } from "./cache.js";
import { decimalOf } from "./numbers.js";
import { toLatinDigits } from "./text.js";

export type ParsedNumber =
  | { ok: true; value: number }
  | { ok: false; reason: "notANumber" | "tooManyDigits" };

interface Notation {
  parser: NumberParser;
  decimal: string;
  /** Matches a whole, well-formed number, and captures its sign, integer, fraction and exponent. */
  shape: RegExp;
}

const notations = new Map<string, Notation>();

function makeNotation(locale: string): Notation {
  const latin = new Intl.Locale(locale, { numberingSystem: "latn" }).toString();
  const parts = new Intl.NumberFormat(latin).formatToParts(1234567.5);
  const decimal = parts.find((part) => part.type === "decimal")?.value ?? ".";
  const group = parts.find((part) => part.type === "group")?.value ?? "";
  // The parser drops group marks wherever they stand, which would read "1,5" as 15. So they count
  // only between thousands, or between lakhs and crores.
  const mark = `[\\s'’٬${group}]`;
  const grouped = `[1-9]\\d{0,2}(?:${mark}\\d{3})+|[1-9]\\d?(?:${mark}\\d{2})+${mark}\\d{3}`;
  const shape = new RegExp(
    `^([+-]?)\\s?(${grouped}|\\d*)(?:[${decimal}٫](\\d*))?(e[+-]?\\d+)?$`,
    "i",
  );
  return { parser: new NumberParser(latin), decimal, shape };
}

function significant(digits: string): string {
  const first = digits.search(/[1-9]/);
  if (first < 0) return "";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(first, end);
}

/** Reads a number as people of a locale write it. Nothing is guessed and nothing is rounded. */
export function parseNumber(text: string, locale: string): ParsedNumber {
  if (/^\d{1,15}$/.test(text)) return { ok: true, value: Number(text) };
  const { parser, decimal, shape } = cached(notations, locale, () => makeNotation(locale));
  const plain = toLatinDigits(text.normalize("NFC"))
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/[−–]/g, "-")
    .trim();
  const [, sign = "", grouped = "", fraction = "", exponent = ""] = shape.exec(plain) ?? [];
  const whole = grouped.replace(/\D/g, "");
  if (!whole && !fraction) return { ok: false, reason: "notANumber" };

  const value = parser.parse(`${sign}0${whole}${decimal}${fraction}0${exponent}`);
  const isExact =
    Number.isFinite(value) &&
    significant(decimalOf(value).digits) === significant(whole + fraction);
  if (!isExact) return { ok: false, reason: "tooManyDigits" };
  return { ok: true, value: value === 0 ? 0 : value };
}
