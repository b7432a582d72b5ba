import { cached } from "../base/cache.js";
import { decimalOf } from "./numbers.js";
import { toLatinDigits } from "./text.js";

export type ParsedNumber =
  | { ok: true; value: number }
  | { ok: false; reason: "notANumber" | "tooManyDigits" };

const shapes = new Map<string, RegExp>();

/** Matches a whole, well-formed number, and captures its sign, integer, fraction and exponent. */
function makeShape(locale: string): RegExp {
  const latin = new Intl.Locale(locale, { numberingSystem: "latn" }).toString();
  const parts = new Intl.NumberFormat(latin).formatToParts(1234567.5);
  const decimal = parts.find((part) => part.type === "decimal")?.value ?? ".";
  const group = parts.find((part) => part.type === "group")?.value ?? "";
  // Group marks count only between thousands, or between lakhs and crores. Number libraries drop
  // them wherever they stand, which reads "1,5" as 15.
  const mark = `[\\s'’٬${group}]`;
  const grouped = `[1-9]\\d{0,2}(?:${mark}\\d{3})+|[1-9]\\d?(?:${mark}\\d{2})+${mark}\\d{3}`;
  return new RegExp(`^([+-]?)\\s?(${grouped}|\\d*)(?:[${decimal}٫](\\d*))?(e[+-]?\\d+)?$`, "i");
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
  const shape = cached(shapes, locale, () => makeShape(locale));
  const plain = toLatinDigits(text.normalize("NFC"))
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/[−–]/g, "-")
    .trim();
  const [, sign = "", grouped = "", fraction = "", exponent = ""] = shape.exec(plain) ?? [];
  const whole = grouped.replace(/\D/g, "");
  if (!whole && !fraction) return { ok: false, reason: "notANumber" };

  const value = Number(`${sign}0${whole}.${fraction}0${exponent}`);
  const isExact =
    Number.isFinite(value) &&
    significant(decimalOf(value).digits) === significant(whole + fraction);
  if (!isExact) return { ok: false, reason: "tooManyDigits" };
  return { ok: true, value: value === 0 ? 0 : value };
}
