import { cached } from "./cache.js";
import { isDate, isTime } from "./dates.js";
import { formatOffset, offsetAt, parseOffset } from "./zones.js";

export { isTimezone, toWallClock } from "./zones.js";

const day = 86_400_000;
const formats = new Map<string, Intl.DateTimeFormat>();

/** A wall clock's reading as milliseconds, counted as if it were in UTC. */
function readClock(date: string, time: string): number | undefined {
  if (!isDate(date) || !isTime(time)) return undefined;
  const milliseconds = Number(time.slice(9, 12).padEnd(3, "0"));
  return Date.parse(`${date}T${time.slice(0, 8)}Z`) + milliseconds;
}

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

/**
 * The instants at which a zone's clocks show "YYYY-MM-DDTHH:mm[:ss]": none for a skipped hour or
 * bad text, and two, the earlier first, for a repeated hour.
 */
export function fromWallClock(text: string, zone: string): Date[] {
  const clock = /^.{10}[T ]/.test(text) ? readClock(text.slice(0, 10), text.slice(11)) : undefined;
  if (clock === undefined) return [];
  // Each offset in force nearby gives a candidate, which counts if it leads back to this reading.
  const offsets = new Set([clock - day, clock, clock + day].map((time) => offsetAt(time, zone)));
  return [...offsets]
    .filter((offset) => offsetAt(clock - offset, zone) === offset)
    .sort((a, b) => b - a)
    .map((offset) => new Date(clock - offset));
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
