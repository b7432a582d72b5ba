import { cached } from "../base/cache.js";

/** A typed number without the unit or sign that stands before or after it. */
export function withoutUnit(text: string, units: readonly string[]): string {
  const [, sign = "", rest = ""] =
    /^([+\-−]?)(.*)$/s.exec(text.replace(/\p{Cf}/gu, "").trim()) ?? [];
  const same = (a: string, b: string): boolean => a.normalize("NFKC") === b.normalize("NFKC");
  for (const unit of units.filter(Boolean).toSorted((a, b) => b.length - a.length)) {
    if (same(rest.slice(-unit.length), unit)) return sign + rest.slice(0, -unit.length);
    if (same(rest.slice(0, unit.length), unit)) return sign + rest.slice(unit.length);
  }
  return text;
}

const signs = new Map<string, string[]>();

/** The ways in which a currency is written in a locale, and in the currency's own country. */
export function currencySigns(currency: string, locale: string): string[] {
  return cached(signs, `${currency} ${locale}`, () => {
    // An ISO 4217 code starts with its country's.
    const home = new Intl.Locale("und", { region: currency.slice(0, 2) }).maximize().toString();
    return [locale, home].flatMap((tag) =>
      (["symbol", "narrowSymbol", "code", "name"] as const).flatMap((currencyDisplay) =>
        new Intl.NumberFormat(tag, { style: "currency", currency, currencyDisplay })
          .formatToParts(2)
          .flatMap(({ type, value }) => (type === "currency" ? value : [])),
      ),
    );
  });
}
