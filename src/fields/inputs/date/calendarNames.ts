import { cached } from "../../../base/cache.js";
import { gregorianFormat } from "../../../values/dateNotation.js";

/** What a calendar says in one locale. Each function takes a day as YYYY-MM-DD. */
export interface CalendarNames {
  dayNumber: (day: string) => string;
  fullDate: (day: string) => string;
  weekday: (day: string) => string;
  shortWeekday: (day: string) => string;
  month: (day: string) => string;
  year: (day: string) => string;
  monthAndYear: (day: string) => string;
  isYearFirst: boolean;
}

const namesByLocale = new Map<string, CalendarNames>();
const longestHeading = 4;

function findNames(locale: string): CalendarNames {
  function writer(options: Intl.DateTimeFormatOptions): (day: string) => string {
    const format = gregorianFormat(locale, options);
    return (day) => format.format(new Date(day));
  }

  const short = writer({ weekday: "short" });
  const week = Array.from({ length: 7 }, (_, index) => short(`2021-01-0${index + 1}`));
  const fits = week.every((name) => name.length <= longestHeading);
  const parts = gregorianFormat(locale, { year: "numeric", month: "long" }).formatToParts(0);
  const types = parts.map(({ type }) => type);
  const numbers = new Intl.NumberFormat(locale);
  return {
    // A date format would add a sign, such as the Japanese one for "day".
    dayNumber: (day) => numbers.format(Number(day.slice(8))),
    fullDate: writer({ dateStyle: "full" }),
    weekday: writer({ weekday: "long" }),
    shortWeekday: fits ? short : writer({ weekday: "narrow" }),
    // A design system's list may be too narrow for "September".
    month: writer({ month: "short" }),
    year: writer({ year: "numeric" }),
    monthAndYear: writer({ year: "numeric", month: "long" }),
    isYearFirst: types.indexOf("year") < types.indexOf("month"),
  };
}

export function calendarNames(locale: string): CalendarNames {
  return cached(namesByLocale, locale, () => findNames(locale));
}
