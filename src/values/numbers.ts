import { NumberParser } from "@internationalized/number";
import { cached } from "./cache.js";
import { toLatinDigits } from "./text.js";

export type ParsedNumber =
  | { ok: true; value: number }
  | { ok: false; reason: "notANumber" | "tooManyDigits" };

export interface NumberStyle {
  /** An ISO 4217 code. */
  currency?: string;
  /** Whether thousands are marked. @default true */
  grouping?: boolean;
}

interface Notation {
  parser: NumberParser;
  decimal: string;
  /** Matches a whole, well-formed number, and captures its sign, integer, fraction and exponent. */
  shape: RegExp;
}

const notations = new Map<string, Notation>();
const formats = new Map<string, Intl.NumberFormat>();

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

/** The shortest decimal that names a double, as `digits` times ten to the `exponent`. */
function decimalOf(value: number): { digits: string; exponent: number } {
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return { digits, exponent: Number(exponent) - digits.length + 1 };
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

/** Writes every digit of a number. Money shows at least its currency's decimals. */
export function formatNumber(value: number, locale: string, style: NumberStyle = {}): string {
  return numberFormat(value, locale, style).format(value);
}

function numberFormat(value: number, locale: string, style: NumberStyle): Intl.NumberFormat {
  const { currency, grouping = true } = style;
  // Intl writes at most 20 decimals, which is too few for the digits of a tiny amount.
  const byDecimals = Boolean(currency) && (value === 0 || Math.abs(value) >= 0.001);
  return cached(formats, `${locale} ${currency} ${grouping} ${byDecimals}`, () => {
    const options: Intl.NumberFormatOptions = byDecimals
      ? { maximumFractionDigits: 20 }
      : { maximumSignificantDigits: 21 };
    if (!grouping) options.useGrouping = false;
    if (currency) Object.assign(options, { style: "currency", currency });
    return new Intl.NumberFormat(locale, options);
  });
}

/** An amount split into what is typed and the currency's sign, which a locale puts on one side. */
export function moneyParts(
  value: number,
  locale: string,
  currency: string,
): { amount: string; symbol: string; symbolFirst: boolean } {
  const parts = numberFormat(value, locale, { currency }).formatToParts(value);
  const symbolAt = parts.findIndex((part) => part.type === "currency");
  const decimals = parts.find((part) => part.type === "fraction")?.value.length ?? 0;
  // Some locales mark money differently from other numbers, and the amount must be read back.
  const plain = cached(formats, `${locale} amount ${decimals}`, () => {
    if (decimals > 20) return numberFormat(value, locale, {});
    return new Intl.NumberFormat(locale, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  });
  return {
    amount: plain.format(value),
    symbol: parts[symbolAt]?.value ?? currency,
    symbolFirst: symbolAt < parts.findIndex((part) => part.type === "integer"),
  };
}

/** Compares as decimals, so that 19.99 is a multiple of 0.01 and 1.005 is not. */
export function isMultipleOf(value: number, step: number): boolean {
  if (!Number.isFinite(value) || !Number.isFinite(step) || step === 0) return false;
  const dividend = decimalOf(value);
  const divisor = decimalOf(step);
  const lowest = Math.min(dividend.exponent, divisor.exponent);
  const scale = ({ digits, exponent }: typeof dividend): bigint =>
    BigInt(digits) * 10n ** BigInt(exponent - lowest);
  return scale(dividend) % scale(divisor) === 0n;
}
