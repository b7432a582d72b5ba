import { cached } from "../base/cache.js";

export interface NumberStyle {
  /** An ISO 4217 code. */
  currency?: string;
  /** Whether thousands are marked. @default true */
  grouping?: boolean;
}

const formats = new Map<string, Intl.NumberFormat>();

/** The shortest decimal that names a double, as `digits` times ten to the `exponent`. */
export function decimalOf(value: number): { digits: string; exponent: number } {
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return { digits, exponent: Number(exponent) - digits.length + 1 };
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
