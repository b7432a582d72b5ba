import { cached } from "../../../base/cache.js";
import { parseNumber } from "../../../values/parseNumber.js";
import { currencyBySign, signsOf } from "./currencySigns.js";
import type { Readings } from "./readings.js";

export type Decimal = "." | ",";
export const decimals: readonly Decimal[] = [".", ","];

const plainNumber = /^-?[\d.,]+$/;

/** Takes off a currency's sign, and writes an accountant's minus and zero as plain ones. */
function withoutSign(text: string, sign: string | undefined): string {
  const bare = (sign === undefined ? text : text.replace(sign, "")).trim();
  if (sign !== undefined && /^[-–—]$/.test(bare)) return "0";
  const [, bracketed, trailed] = /^\((.+)\)$|^(.*\d)-$/.exec(bare) ?? [];
  const size = bracketed ?? trailed;
  return size === undefined ? bare : `-${size.trim()}`;
}

/** An amount of any known currency, as its sign and a number. */
export function splitAmount(text: string): { sign?: string; bare: string } {
  if (text.length > 100 || plainNumber.test(text)) return { bare: text };
  const [word = ""] = /[\p{L}\p{Sc}]+(?:\.(?= ))?/u.exec(text) ?? [];
  const sign = currencyBySign.has(word) || /^\p{Sc}$/u.test(word) ? word : undefined;
  return { sign, bare: withoutSign(text, sign) };
}

/** The number in an amount. Another currency's sign stays, so dollars are never taken for euros. */
export function bareNumber(text: string, currency: string | undefined, locale: string): string {
  if (currency === undefined) return splitAmount(text).bare;
  if (text.length > 100 || plainNumber.test(text)) return text;
  const sign = signsOf(currency, locale).find((one) => text.includes(one));
  return withoutSign(text, sign);
}

const decimalByLocale = new Map<string, Decimal>();

export function decimalIn(locale: string): Decimal {
  return cached(decimalByLocale, locale, () =>
    (1.5).toLocaleString(locale).includes(",") ? "," : ".",
  );
}

export function numberReadings(bare: string): Readings<Decimal, number> {
  if (/^-?\d{1,15}$/.test(bare)) return { ".": Number(bare) + 0, ",": Number(bare) + 0 };
  if (/^-?\d{1,12}\.\d\d?$/.test(bare)) return { ".": Number(bare) + 0 };
  if (/^-?\d{1,12},\d\d?$/.test(bare)) return { ",": Number(bare.replace(",", ".")) + 0 };
  if (bare.length > 400) return {};
  const read = (locale: string): number | undefined => {
    const parsed = parseNumber(bare, locale);
    return parsed.ok ? parsed.value : undefined;
  };
  return { ".": read("en-US"), ",": read("de-DE") };
}

export function hasTooManyDigits(bare: string): boolean {
  if (bare.length > 400) return /^-?[\d.,]+$/.test(bare);
  return ["en-US", "de-DE"].some((locale) => {
    const parsed = parseNumber(bare, locale);
    return !parsed.ok && parsed.reason === "tooManyDigits";
  });
}
