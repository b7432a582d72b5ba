import { cached } from "../../base/cache.js";
import { fold, plainText } from "../../values/text.js";
import { offsetAt, toWallClock } from "../../values/zones.js";
import { plainSortKey } from "./sortKey.js";
import type { ValueTest } from "./textMatcher.js";
import { wallDayReader } from "./wallDays.js";

// Formatting a date takes a few microseconds, which is seconds over a million rows. So a needle that
// no date could hold is turned away, and the rest is formatted once a day and once a time of day.

type Format = (value: unknown) => string;

const dayLength = 86_400_000;

function couldBeShown(needle: string, format: Format): boolean {
  // A year in steps of 13 days and 13 hours meets every month's name and both halves of the day.
  const step = 13 * dayLength + 13 * 3_600_000;
  const samples = Array.from({ length: 28 }, (_, index) => new Date(1.6e12 + index * step));
  const words = `${fold(samples.map(format).join(" "))} gmt+ gmt-`;
  const pieces = needle.split(/[\p{Nd}\s]+/u);
  return !/\p{Nd}{5}/u.test(needle) && pieces.every((piece) => words.includes(piece));
}

/** For a column with few distinct values, each of which is slow to test. */
export function remembering(test: ValueTest): ValueTest {
  const answers = new Map<unknown, boolean>();
  return (value) => {
    const key = value instanceof Date ? value.getTime() : value;
    if (typeof key === "object" && key !== null) return test(value);
    let answer = answers.get(key);
    if (answer === undefined) answers.set(key, (answer = test(value)));
    return answer;
  };
}

/** Finds a day as it is shown, or as YYYY-MM-DD. */
export function dayMatcher(needle: string, format: Format): ValueTest | undefined {
  if (!couldBeShown(needle, format)) return undefined;
  return remembering(
    (value) =>
      plainText(value).slice(0, 10).includes(needle) || fold(format(value)).includes(needle),
  );
}

/** Finds a moment by the start of its wall time, as in "2027-03", or by all that is stored. */
function isoMatcher(needle: string, zone: string): ValueTest {
  const dayOf = wallDayReader(zone);
  const day = needle.slice(0, 10);
  const clock = needle.slice(11);
  const storedInstant = /[z+-]/.test(clock) ? plainSortKey(needle.toUpperCase()) : NaN;
  if (typeof storedInstant === "number" && !Number.isNaN(storedInstant)) {
    return (value) => plainSortKey(value) === storedInstant;
  }
  return (value) => {
    if (!dayOf(value)?.startsWith(day)) return false;
    if (clock === "") return true;
    const wallTime = toWallClock(new Date(plainSortKey(value)), zone);
    return `${wallTime.slice(11)}:00`.startsWith(clock);
  };
}

export function momentMatcher(
  needle: string,
  format: Format,
  zone: string,
  locale: string,
): ValueTest | undefined {
  const isShown = shownMatcher(needle, format, zone, locale);
  if (!/^\d{4}-/.test(needle)) return isShown;
  const isWritten = isoMatcher(needle, zone);
  return (value) => isWritten(value) || isShown?.(value) === true;
}

function shownMatcher(
  needle: string,
  format: Format,
  zone: string,
  locale: string,
): ValueTest | undefined {
  if (!couldBeShown(needle, format)) return undefined;
  const clock = { hour: "numeric", minute: "2-digit", timeZone: "UTC" } as const;
  const short = new Intl.DateTimeFormat(locale, clock);
  const long = new Intl.DateTimeFormat(locale, { ...clock, second: "2-digit" });
  const offsets = new Map<number, number>();
  const clocks = new Map<number, string>();
  /** By day, the text before and after the time. */
  const frames = new Map<number, string[]>();
  const offsetOn = (day: number): number =>
    cached(offsets, day, () => offsetAt(day * dayLength, zone));

  function quickText(value: unknown): string | undefined {
    const instant = typeof value === "number" ? undefined : plainSortKey(value);
    if (typeof instant !== "number" || Number.isNaN(instant)) return undefined;
    const utcDay = Math.floor(instant / dayLength);
    const offset = offsetOn(utcDay);
    if (offset !== offsetOn(utcDay + 1)) return undefined;

    const day = Math.floor((instant + offset) / dayLength);
    const second = Math.floor((instant + offset - day * dayLength) / 1000);
    const time = cached(clocks, second, () =>
      fold((second % 60 ? long : short).format(second * 1000)),
    );
    const frame = cached(frames, day, () => fold(format(value)).split(time));
    return frame.length === 2 ? frame.join(time) : undefined;
  }

  return (value) => (quickText(value) ?? fold(format(value))).includes(needle);
}
