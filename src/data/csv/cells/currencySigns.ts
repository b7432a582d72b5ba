import { cached } from "../../../base/cache.js";
import { moneyParts } from "../../../values/numbers.js";

const signsByCurrency = new Map<string, string[]>();

/** The ways in which a currency is marked, the longest first. */
export function signsOf(currency: string, locale: string): string[] {
  return cached(signsByCurrency, `${currency} ${locale}`, () => {
    const narrow = new Intl.NumberFormat("en", {
      style: "currency",
      currency,
      currencyDisplay: "narrowSymbol",
    })
      .formatToParts(1)
      .flatMap((part) => (part.type === "currency" ? part.value : []));
    const usual = [locale, "en"].map((one) => moneyParts(1, one, currency).symbol);
    const others = [...currencyBySign].flatMap(([sign, code]) => (code === currency ? sign : []));
    return [currency, ...usual, ...narrow, ...others].sort((a, b) => b.length - a.length);
  });
}

const signs = {
  AUD: "A$",
  BRL: "R$",
  CAD: "CA$",
  CHF: "",
  CNY: "CN¥ 元",
  CZK: "Kč",
  DKK: "",
  EUR: "€",
  GBP: "£",
  HKD: "HK$",
  HUF: "",
  IDR: "Rp Rp.",
  ILS: "₪",
  INR: "₹",
  JPY: "¥ ￥ 円",
  KRW: "₩",
  MXN: "MX$",
  NGN: "₦",
  NOK: "",
  NZD: "NZ$",
  PHP: "₱",
  PLN: "zł",
  RUB: "₽",
  SEK: "",
  THB: "฿",
  TRY: "₺",
  UAH: "₴",
  USD: "$ US$",
  VND: "₫",
};

/** The currency that a sign or a code most often stands for. */
export const currencyBySign: ReadonlyMap<string, string> = new Map(
  Object.entries(signs).flatMap(([code, own]) =>
    [code, ...own.split(" ").filter(Boolean)].map((sign) => [sign, code] as const),
  ),
);

/** How many decimals its amounts have. The rupiah has two by its standard, but none in use. */
export function decimalsOf(currency: string): number {
  if (currency === "IDR") return 0;
  const format = new Intl.NumberFormat("en", { style: "currency", currency });
  return format.resolvedOptions().maximumFractionDigits ?? 2;
}
