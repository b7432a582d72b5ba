import { cached } from "../base/cache.js";
import { isDate, readClock } from "./dates.js";
import { formatOffset, parseOffset } from "./zones.js";

export { isTimezone, toWallClock } from "./zones.js";

const formats = new Map<string, Intl.DateTimeFormat>();

/** The part of RFC 3339 that every engine must read, and that most stored moments are in. */
const standardForm =
  /^.{10}T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** Reads RFC 3339. Text with no offset names no moment. A leap second reads as the one before. */
export function parseMoment(text: string): Date | undefined {
  if (standardForm.test(text)) return isDate(text.slice(0, 10)) ? new Date(text) : undefined;
  const match = /^(.{10})[T ](\d\d:\d\d):(\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)$/i.exec(text);
  if (!match) return undefined;
  const [, date = "", minute, second, fraction = "", zone = ""] = match;
  const clock = readClock(date, `${minute}:${second === "60" ? "59" : second}${fraction}`);
  const offset = parseOffset(zone);
  if (clock === undefined || offset === undefined) return undefined;
  const moment = new Date(clock - offset);
  if (second === "60" && !moment.toISOString().includes("T23:59")) return undefined;
  return moment;
}

/** A moment as a zone's clocks show it, followed by the zone. Seconds show unless they are zero. */
export function formatMoment(date: Date, zone: string, locale: string): string {
  const offset = parseOffset(zone);
  const hasSeconds = date.getUTCSeconds() !== 0;
  const format = cached(formats, `${locale} ${zone} ${hasSeconds}`, () => {
    // Not every engine takes an offset as a zone, so such a moment is shifted and written in UTC.
    return new Intl.DateTimeFormat(locale, {
      year: "numeric",
      month: "short",
      day: "numeric",
      hour: "numeric",
      minute: "2-digit",
      second: hasSeconds ? "2-digit" : undefined,
      timeZone: offset === undefined ? zone : "UTC",
      timeZoneName: offset === undefined ? "short" : undefined,
    });
  });
  if (offset === undefined) return format.format(date);
  return `${format.format(date.getTime() + offset)} UTC${formatOffset(offset)}`;
}
