import { cached } from "../base/cache.js";
import { toWallClock } from "./zones.js";

// Dates and times alone are strings. They are read and written as if in UTC, so no zone moves them.

const formats = new Map<string, Intl.DateTimeFormat>();

function utcFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = `${locale} ${options.dateStyle} ${options.timeStyle}`;
  return cached(
    formats,
    key,
    () => new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }),
  );
}

/** True for a day of the calendar, written as YYYY-MM-DD. */
export function isDate(text: string): boolean {
  if (!/^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  const day = Number(text.slice(8));
  // Every month has 28 days. Engines roll 30 February over into March.
  return day <= 28 || new Date(`${text}T00:00Z`).getUTCDate() === day;
}

/** True for HH:mm, with optional seconds and a fraction of them. */
export function isTime(text: string): boolean {
  return /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(text);
}

/** The date now, in a zone or else in the machine's own. */
export function today(zone?: string): string {
  const now = new Date();
  if (zone) return toWallClock(now, zone).slice(0, 10);
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Text that is no date comes back as it is. */
export function formatDate(text: string, locale: string): string {
  if (!isDate(text)) return text;
  return utcFormat(locale, { dateStyle: "medium" }).format(new Date(`${text}T00:00Z`));
}

/** Seconds show unless they are zero. Text that is no time comes back as it is. */
export function formatTime(text: string, locale: string): string {
  if (!isTime(text)) return text;
  const time = new Date(`1970-01-01T${text.slice(0, 8)}Z`);
  return utcFormat(locale, { timeStyle: time.getUTCSeconds() ? "medium" : "short" }).format(time);
}

/** A wall clock's reading as milliseconds, counted as if it were in UTC. */
export function readClock(date: string, time: string): number | undefined {
  if (!isDate(date) || !isTime(time)) return undefined;
  const milliseconds = Number(time.slice(9, 12).padEnd(3, "0"));
  return Date.parse(`${date}T${time.slice(0, 8)}Z`) + milliseconds;
}
