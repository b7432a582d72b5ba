import { cached } from "../base/cache.js";
import { isDate, isTime } from "./dates.js";
import { fold, toLatinDigits } from "./text.js";

export type DateOrder = "dmy" | "mdy";
export const dateOrders: readonly DateOrder[] = ["dmy", "mdy"];

export interface SpelledTime {
  /** HH:mm, perhaps with seconds and a fraction. */
  clock: string;
  /** "Z", "+07:00", or empty. */
  offset: string;
}

export interface SpelledDate {
  /** As YYYY-MM-DD, under each order in which the text is a date. */
  days: Partial<Record<DateOrder, string>>;
  /** The order that the spelling suggests, though it allows both. */
  usual?: DateOrder;
  /** `days` then holds a guess at the century, which is good only as evidence of the order. */
  lacksCentury: boolean;
  time?: SpelledTime;
}

interface Names {
  months: Map<string, number>;
  weekdays: Set<string>;
}

const namesByLocale = new Map<string, Names>();

function namesIn(locale: string): Names {
  const names: Names = { months: new Map([["sept", 9]]), weekdays: new Set() };
  const write = (format: Intl.DateTimeFormat, month: number, day: number): string =>
    fold(format.format(Date.UTC(2021, month, day))).replace(/\.$/, "");
  for (const language of ["en", locale, "de", "fr", "es", "it", "pt", "nl", "id"]) {
    for (const style of ["long", "short"] as const) {
      const options = { timeZone: "UTC", calendar: "gregory" };
      const months = new Intl.DateTimeFormat(language, { ...options, month: style });
      const weekdays = new Intl.DateTimeFormat(language, { ...options, weekday: style });
      for (let month = 0; month < 12; month++) {
        const name = write(months, month, 1);
        if (!names.months.has(name)) names.months.set(name, month + 1);
        names.weekdays.add(write(weekdays, 0, month + 1));
      }
    }
  }
  return names;
}

const timeShape =
  /^(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)?)?\s*(?:([ap])\.?\s?m\.?)?\s*(z|utc|gmt)?\s*(?:([+-])(\d\d?):?(\d\d)?)?$/i;

const pad = (part: string | number): string => String(part).padStart(2, "0");

export function readTime(text: string): SpelledTime | undefined {
  const match = timeShape.exec(toLatinDigits(text).trim());
  if (!match) return undefined;
  const [, hours, minutes, seconds, fraction, half, utc, sign, zoneHours = "", zoneMinutes] = match;
  let hour = Number(hours);
  if (half ? hour < 1 || hour > 12 : minutes === undefined) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);

  const parts = [pad(hour), minutes ?? "00", ...(seconds ? [seconds] : [])];
  const clock = parts.join(":") + (fraction ? `.${fraction}` : "");
  if (!isTime(clock)) return undefined;
  if (sign) return { clock, offset: `${sign}${pad(zoneHours)}:${zoneMinutes ?? "00"}` };
  return { clock, offset: utc ? "Z" : "" };
}

function toDay(year: string, month: unknown, day: unknown, firstYear = 1950): string | undefined {
  const full =
    year.length === 2 ? firstYear + ((Number(year) - (firstYear % 100) + 100) % 100) : year;
  const text = `${full}-${pad(String(month))}-${pad(String(day))}`;
  return isDate(text) ? text : undefined;
}

function settled(day: string | undefined, lacksCentury = false): SpelledDate | undefined {
  return day === undefined ? undefined : { days: { dmy: day, mdy: day }, lacksCentury };
}

function readNamedMonth(text: string, locale: string, firstYear?: number): SpelledDate | undefined {
  const { months, weekdays } = cached(namesByLocale, locale, () => namesIn(locale));
  const plain = fold(text).replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de|the)\b/g, " ");
  const words = plain.match(/\p{L}+/gu) ?? [];
  const [first = "", second = "", third] = plain.match(/\d+/g) ?? [];
  // "mar" is a Tuesday in Spanish, so the month is the last name and not the first.
  const month = months.get(words.at(-1) ?? "");
  const isPlain = words.slice(0, -1).every((word) => weekdays.has(word));
  if (month === undefined || !isPlain || third !== undefined) return undefined;
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return settled(toDay(year, month, day, firstYear), year.length === 2 && firstYear === undefined);
}

/** A date with no time, in Latin digits and with single spaces. */
export function readDay(text: string, locale: string, firstYear?: number): SpelledDate | undefined {
  const yearFirst =
    /^(\d{4})\s?[-/.年년]\s?(\d\d?)\s?[-/.月월]\s?(\d\d?)[.日일]?$/.exec(text) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return settled(toDay(yearFirst[1] ?? "", yearFirst[2], yearFirst[3]));

  const yearLast = /^(\d\d?)([-/. ])\s?(\d\d?)\2\s?(\d{4}|\d\d)\.?$/.exec(text);
  if (!yearLast) return /\p{L}/u.test(text) ? readNamedMonth(text, locale, firstYear) : undefined;
  const [, first, mark, second, year = ""] = yearLast;
  const dmy = toDay(year, second, first, firstYear);
  const mdy = toDay(year, first, second, firstYear);
  if (!dmy && !mdy) return undefined;
  return {
    days: { dmy, mdy },
    // No country puts the month first between dots.
    usual: mark === "." ? "dmy" : undefined,
    lacksCentury: year.length === 2 && firstYear === undefined,
  };
}

/** A date in one of the spellings that people and spreadsheets use, perhaps with a time after it. */
export function readDate(
  text: string,
  locale: string,
  firstYear?: number,
): SpelledDate | undefined {
  if (text.length > 80) return undefined;
  if (isDate(text)) return settled(text);
  const plain = toLatinDigits(text)
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
  const split = /^(.+?)(?:,? (?:at )?|(?<=\d)T)(\d\d?(?::\d\d.*| ?[ap]\.?m\.?))$/i.exec(plain);
  if (!split) return readDay(plain, locale, firstYear);
  const date = readDay(split[1] ?? "", locale, firstYear);
  const time = readTime(split[2] ?? "");
  return date && time && { ...date, time };
}
