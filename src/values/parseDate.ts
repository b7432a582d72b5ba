import { dateNotation, type DatePart } from "./dateNotation.js";
import { readDay, readTime, type SpelledDate, type SpelledTime } from "./dateSpellings.js";
import { plainDateText, translateDay, translateTime } from "./dateWords.js";
import { parseOffset } from "./zones.js";

export interface TypedDate {
  ok: true;
  /** YYYY-MM-DD. */
  day: string;
  time?: SpelledTime;
  /** More keys could give it another meaning, as with "2026-12-2", or "3:07" before its "PM". */
  isOpenEnded: boolean;
}

export type ParsedDate =
  | TypedDate
  | { ok: false; reason: "unreadable" | "shortYear" | "otherOrder" };

const longestText = 100;

function spellDay(text: string, locale: string): SpelledDate | undefined {
  const withMarks = translateDay(text, locale)
    .replace(/^(\d{4}) (\d\d?) (\d\d?)$/, "$1-$2-$3")
    // Of eight digits, "19" or "20" in the fifth place is no month, so it starts the year.
    .replace(/^(\d\d)(\d\d)((?:19|2\d)\d\d)$/, "$1/$2/$3");
  if (/^\d+$/.test(withMarks) && !/^(19|2)/.test(withMarks)) return undefined;
  return readDay(withMarks, locale) ?? readDay(text, locale);
}

interface Spelling {
  date: SpelledDate;
  time?: SpelledTime;
  /** The time as `translateTime` gives it. */
  timeText?: string;
}

/** Tries each gap as the one between a date and a time, which some languages write first. */
function spell(text: string, locale: string): Spelling | undefined {
  const date = spellDay(text, locale);
  if (date) return { date };
  for (const { index } of text.matchAll(/ |(?<=\d)t(?=\d)/g)) {
    const [start, end] = [text.slice(0, index), text.slice(index + 1)];
    const pairs = [
      [start, end],
      [end, start],
    ] as const;
    for (const [dayText, rest] of pairs) {
      const timeText = translateTime(rest, locale);
      const time = readTime(timeText);
      const day = time && spellDay(dayText, locale);
      if (day) return { date: day, time, timeText };
    }
  }
  return undefined;
}

/** The day that a spelling means in a locale whose dates start with `first`. */
function dayInOrder(date: SpelledDate, first?: DatePart): string | undefined {
  const { dmy, mdy } = date.days;
  if (dmy === mdy) return dmy;
  if (first === "day") return dmy;
  // Dots say that the day is first. Where the locale says otherwise, neither is a safe guess.
  const isDisputed = date.usual === "dmy" && dmy !== undefined;
  return first === "month" && !isDisputed ? mdy : undefined;
}

function isOpenEnded(text: string, { time, timeText = "" }: Spelling, locale: string): boolean {
  if (!time) return /^\d{4}\D.*\D[1-3]$/.test(text);
  if (time.offset) return /[+-]\d{1,3}$/.test(text);
  // ISO text may yet get its offset, and an hour or a minute its second digit.
  if (/\dt\d|[^\d:.]\d\d?$/.test(text)) return true;
  const hour = Number(time.clock.slice(0, 2));
  const lacksPeriod = hour >= 1 && hour <= 12 && !/[ap]/.test(timeText);
  return lacksPeriod && dateNotation(locale).hasTwelveHours;
}

/**
 * Reads a date, perhaps with a time, as a person typed or pasted it: in the locale's order, as ISO
 * text or with the month's name. It never guesses a century, nor falls back on another order.
 */
export function parseDate(typed: string, locale: string): ParsedDate {
  if (typed.length > longestText) return { ok: false, reason: "unreadable" };
  const text = plainDateText(typed);
  const spelling = spell(text, locale);
  if (!spelling) return { ok: false, reason: "unreadable" };
  const { date, time } = spelling;
  if (date.lacksCentury) return { ok: false, reason: "shortYear" };
  const day = dayInOrder(date, dateNotation(locale).order[0]);
  if (!day) return { ok: false, reason: "otherOrder" };
  const hasBadOffset = time?.offset && parseOffset(time.offset) === undefined;
  if (day.startsWith("0000") || hasBadOffset) return { ok: false, reason: "unreadable" };
  return { ok: true, day, time, isOpenEnded: isOpenEnded(text, spelling, locale) };
}
