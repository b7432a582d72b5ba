import { cached } from "../base/cache.js";
import { isDate, isTime } from "./dates.js";

export type DatePart = "year" | "month" | "day";

/** How a locale writes a Gregorian date and a time in digits. */
export interface DateNotation {
  order: readonly DatePart[];
  /** In Arabic it holds a direction mark, which puts the day on the right. */
  separator: string;
  /** The full stop with which some languages end a date. */
  ending: string;
  timeSeparator: string;
  hasTwelveHours: boolean;
  /** The words for before and after noon. A 24-hour locale has them too. */
  periods: readonly [am: string, pm: string];
  isPeriodFirst: boolean;
  /** From zero to nine. */
  digits: readonly string[];
  direction: "ltr" | "rtl";
}

const notations = new Map<string, DateNotation>();
const rightToLeft = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}\p{sc=Syriac}]/u;

/** Some locales would otherwise count Buddhist or Persian years. */
export function gregorianFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "UTC" });
}

function dayNotation(locale: string): Pick<DateNotation, "order" | "separator" | "ending"> {
  const format = gregorianFormat(locale, { year: "numeric", month: "2-digit", day: "2-digit" });
  const parts = format.formatToParts(0);
  const first = parts.findIndex(({ type }) => /^(year|month|day)$/.test(type));
  const mark = parts[first + 1]?.value ?? "";
  // Kyrgyz writes the year, the day and then the month, which would be misread as ISO text.
  let order: DatePart[] = ["year", "month", "day"];
  if (parts[first]?.type === "day") order = ["day", "month", "year"];
  if (parts[first]?.type === "month") order = ["month", "day", "year"];
  return {
    order,
    separator: /^\p{Cf}?[-/.] ?$/u.test(mark) ? mark : "/",
    ending: parts.at(-1)?.value === "." ? "." : "",
  };
}

function findNotation(locale: string): DateNotation {
  const clock = gregorianFormat(locale, { hour: "numeric", minute: "2-digit" });
  const { hour12 = false, numberingSystem } = clock.resolvedOptions();
  const halfDay = gregorianFormat(locale, { hour: "numeric", minute: "2-digit", hour12: true });
  const partsAt = (hour: number): Intl.DateTimeFormatPart[] =>
    halfDay.formatToParts(hour * 3_600_000);
  const periodAt = (hour: number): string | undefined =>
    partsAt(hour)
      .find(({ type }) => type === "dayPeriod")
      ?.value.replace(/\s/g, " ");
  const types = partsAt(9).map(({ type }) => type);
  const numbers = new Intl.NumberFormat("en", { numberingSystem });
  const monthName = gregorianFormat(locale, { month: "long" }).format(0);
  return {
    ...dayNotation(locale),
    timeSeparator: /\p{Nd}\.\p{Nd}/u.test(clock.format(0)) ? "." : ":",
    hasTwelveHours: hour12,
    periods: [periodAt(9) ?? "AM", periodAt(15) ?? "PM"],
    isPeriodFirst: types.indexOf("dayPeriod") < types.indexOf("hour"),
    digits: Array.from({ length: 10 }, (_, digit) => numbers.format(digit)),
    direction: rightToLeft.test(monthName) ? "rtl" : "ltr",
  };
}

export function dateNotation(locale: string): DateNotation {
  return cached(notations, locale, () => findNotation(locale));
}

/** Joins a year, a month and a day, or the letters that stand for them, in a locale's order. */
export function joinDate(parts: Record<DatePart, string>, locale: string): string {
  const { order, separator, ending } = dateNotation(locale);
  return order.map((part) => parts[part]).join(separator) + ending;
}

/** Joins an hour, a minute and perhaps a second, with "AM" or "PM" where the locale uses them. */
export function joinTime(parts: readonly string[], isAfternoon: boolean, locale: string): string {
  const { timeSeparator, hasTwelveHours, periods, isPeriodFirst } = dateNotation(locale);
  const clock = parts.join(timeSeparator);
  if (!hasTwelveHours) return clock;
  const period = periods[isAfternoon ? 1 : 0];
  return isPeriodFirst ? `${period} ${clock}` : `${clock} ${period}`;
}

function inOwnDigits(text: string, locale: string): string {
  const { digits } = dateNotation(locale);
  return text.replace(/\d/g, (digit) => digits[Number(digit)] ?? digit);
}

/** YYYY-MM-DD as a date box shows it. Text that is no date comes back as it is. */
export function writeDate(text: string, locale: string): string {
  if (!isDate(text)) return text;
  const [year = "", month = "", day = ""] = text.split("-");
  return inOwnDigits(joinDate({ year, month, day }, locale), locale);
}

/** "YYYY-MM-DDTHH:mm[:ss]" as a moment's box shows it. Other text comes back as it is. */
export function writeWallClock(text: string, locale: string): string {
  const [day = "", time = ""] = text.split("T");
  if (!isDate(day) || !isTime(time)) return text;
  const [hours = "", ...rest] = time.split(":");
  const hour = Number(hours);
  const shown = dateNotation(locale).hasTwelveHours ? String(hour % 12 || 12) : hours;
  const clock = joinTime([shown, ...rest], hour >= 12, locale);
  return `${writeDate(day, locale)} ${inOwnDigits(clock, locale)}`;
}
