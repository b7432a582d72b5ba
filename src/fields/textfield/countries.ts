import { createElement, type ReactNode } from "react";
import { cached } from "../../base/cache.js";
import type { Phones } from "../../values/phones.js";
import { CountryFlag } from "./CountryFlag.js";

/** An entry in the country picker of `PhoneNumber`. */
export interface Country {
  /** The dial code, such as "+62". */
  id: string;
  /** The name on screen. */
  name: string;
  /** An image's URL, or a node such as an emoji. */
  flag?: ReactNode;
  /** Makes it the starting choice. @default false */
  initialSelected?: boolean;
}

export interface KnownCountry extends Country {
  iso: string;
}

const byLocale = new Map<string, KnownCountry[]>();

/** Every country with a dial code, named and sorted for a locale. */
export function allCountries(phones: Phones, locale: string): KnownCountry[] {
  return cached(byLocale, locale, () => {
    const names = new Intl.DisplayNames(locale, { type: "region" });
    const collator = new Intl.Collator(locale);
    return phones.countries
      .map((iso) => {
        return {
          iso,
          id: phones.dialCode(iso) ?? "",
          name: names.of(iso) ?? iso,
          flag: createElement(CountryFlag, { iso }),
        };
      })
      .sort((a, b) => collator.compare(a.name, b.name));
  });
}

/** The ISO country in which a locale is most likely used. */
export function homeCountry(locale: string): string | undefined {
  return new Intl.Locale(locale).maximize().region;
}

/** True for text that starts with a dial code's plus sign. */
export function isInternational(text: string): boolean {
  return /^[\s(\p{Cf}]*(tel:)?[+＋]/iu.test(text);
}
