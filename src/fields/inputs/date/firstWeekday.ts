import { isPlainObject } from "../../../base/objects.js";

const weekdays = [0, 1, 2, 3, 4, 5, 6] as const;

// Not every browser has Intl's week data. These are the regions whose week doesn't start on Monday.
const regionsByFirstDay = new Map([
  [5, "MV"],
  [6, "AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY"],
  [
    7,
    `AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX
     MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW`,
  ],
]);

/** From 1 for Monday to 7 for Sunday. */
function firstDayOf(locale: Intl.Locale): number {
  const week: unknown = locale.getWeekInfo?.() ?? Reflect.get(locale, "weekInfo");
  if (isPlainObject(week) && typeof week.firstDay === "number") return week.firstDay;
  const { region } = locale.maximize();
  for (const [day, regions] of regionsByFirstDay) {
    if (region && regions.includes(region)) return day;
  }
  return 1;
}

/** The day on which a locale's week starts, from 0 for Sunday. */
export function firstWeekday(locale: string): (typeof weekdays)[number] {
  return weekdays[firstDayOf(new Intl.Locale(locale)) % 7] ?? 1;
}
