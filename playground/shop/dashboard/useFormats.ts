import { useMemo } from "react";
import { languageOf } from "../../shell/languages.js";
import { useSettings } from "../../storage/settings.js";

export interface Formats {
  locale: string;
  isRtl: boolean;
  count: Intl.NumberFormat;
  money: Intl.NumberFormat;
  wholeMoney: Intl.NumberFormat;
}

/** How the playground's language writes the dashboard's numbers. */
export function useFormats(): Formats {
  const { locale, dir } = languageOf(useSettings().language);
  return useMemo(() => {
    const euros = { style: "currency", currency: "EUR" } as const;
    return {
      locale,
      isRtl: dir === "rtl",
      count: new Intl.NumberFormat(locale),
      money: new Intl.NumberFormat(locale, euros),
      wholeMoney: new Intl.NumberFormat(locale, { ...euros, maximumFractionDigits: 0 }),
    };
  }, [locale, dir]);
}
