import { cached } from "../base/cache.js";
import { readClock } from "./dates.js";
import { formatOffset, parseOffset } from "./zones.js";

export { isTimezone, toWallClock } from "./zones.js";

const formats = new Map<string, Intl.DateTimeFormat>();

/** Reads RFC 3339. Text with no offset names no moment. A leap second reads as the one before. */
export function parseMoment(text: string): Date | undefined {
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
