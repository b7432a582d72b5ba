import { cached } from "../../../base/cache.js";
import { moneyParts } from "../../../values/numbers.js";
import { parseNumber } from "../../../values/parseNumber.js";
import type { Readings } from "./readings.js";

export type Decimal = "." | ",";
export const decimals: readonly Decimal[] = [".", ","];

const signsByCurrency = new Map<string, string[]>();

function currencySigns(currency: string, locale: string): string[] {
  return cached(signsByCurrency, `${currency} ${locale}`, () => {
    const narrow = new Intl.NumberFormat("en", {
      style: "currency",
      currency,
      currencyDisplay: "narrowSymbol",
    })
      .formatToParts(1)
      .flatMap((part) => (part.type === "currency" ? part.value : []));
    const usual = [locale, "en"].map((one) => moneyParts(1, one, currency).symbol);
    return [currency, ...usual, ...narrow].sort((a, b) => b.length - a.length);
  });
}

/** Takes off a currency's sign, and writes an accountant's minus as a plain one. */
export function bareNumber(text: string, currency: string | undefined, locale: string): string {
  if (/^-?[\d.,]+$/.test(text)) return text;
  // Another currency's sign stays, so that dollars are never taken for euros.
  const sign =
    currency === undefined
      ? /\p{Sc}/u
      : currencySigns(currency, locale).find((one) => text.includes(one));
  const bare = (sign === undefined ? text : text.replace(sign, "")).trim();
  const [, bracketed, trailed] = /^\(\s*(.+?)\s*\)$|^(.*\d)-$/.exec(bare) ?? [];
  const size = bracketed ?? trailed;
  return size === undefined ? bare : `-${size}`;
}

export function numberReadings(bare: string): Readings<Decimal, number> {
  if (/^-?\d{1,15}$/.test(bare)) return { ".": Number(bare) + 0, ",": Number(bare) + 0 };
  if (/^-?\d{1,12}\.\d\d?$/.test(bare)) return { ".": Number(bare) + 0 };
  if (/^-?\d{1,12},\d\d?$/.test(bare)) return { ",": Number(bare.replace(",", ".")) + 0 };
  const read = (locale: string): number | undefined => {
    const parsed = parseNumber(bare, locale);
    return parsed.ok ? parsed.value : undefined;
  };
  return { ".": read("en-US"), ",": read("de-DE") };
}

export function hasTooManyDigits(bare: string): boolean {
  return ["en-US", "de-DE"].some((locale) => {
    const parsed = parseNumber(bare, locale);
    return !parsed.ok && parsed.reason === "tooManyDigits";
  });
}
