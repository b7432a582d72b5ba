import { fromZonedTime, toZonedTime } from "date-fns-tz";
import { cached } from "../base/cache.js";

// Converts between instants and wall times. A zone is an IANA name or an offset such as "+07:00".
// A `clock` is a wall time in milliseconds, counted as if it were in UTC.

const dayLength = 86_400_000;
const twoDays = 2 * dayLength;
// date-fns-tz misreads years before 1. No zone's offset changed before 1800, so earlier times
// take the offset of this one.
const earliest = Date.UTC(1000, 0);

const offsetFormats = new Map<string, Intl.DateTimeFormat>();
const midnightOffsets = new Map<string, number>();
const mostCachedDays = 20_000;

/** The milliseconds that an offset such as "+07:00" is ahead of UTC; undefined for a name. */
export function parseOffset(text: string): number | undefined {
  if (text === "Z" || text === "z") return 0;
  const match = /^([+\-−])([01]\d|2[0-3])(?::?([0-5]\d))?(?::([0-5]\d))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : 0 - size;
}

/** The milliseconds that a zone is ahead of UTC at an instant, as Intl displays it. */
export function offsetAt(time: number, zone: string): number {
  const fixed = parseOffset(zone);
  if (fixed !== undefined) return fixed;
  const options = { timeZone: zone, timeZoneName: "longOffset" } as const;
  const format = cached(offsetFormats, zone, () => new Intl.DateTimeFormat("en-US", options));
  const [, offset = ""] = format.format(time).split("GMT");
  return parseOffset(offset) ?? 0;
}

/** A date's local fields as a clock. `getTimezoneOffset` would drop a local mean time's seconds. */
function localClock(date: Date): number {
  const day = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate());
  const seconds = (date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds();
  return day + seconds * 1000 + date.getMilliseconds();
}

/** The offset with which an instant is converted to a wall time. Throws for an unknown zone. */
function conversionOffset(time: number, zone: string): number {
  const fixed = parseOffset(zone);
  if (fixed !== undefined) return fixed;
  const instant = Math.max(time, earliest);
  const zoned = toZonedTime(instant, zone);
  const clock = localClock(zoned);
  // toZonedTime answers in a Date's local fields, which can't hold an hour that the machine's own
  // zone skips. So its answer is not used just after the machine's clocks have changed.
  const isReliable = clock - localClock(new Date(zoned.getTime() - twoDays)) === twoDays;
  return isReliable ? clock - instant : offsetAt(instant, zone);
}

/** The offset at the start of a wall time's day. It is cached, since a file has many times a day. */
function offsetOnDay(clock: number, zone: string): number {
  const midnight = Math.floor(Math.max(clock, earliest) / dayLength) * dayLength;
  if (midnightOffsets.size > mostCachedDays) midnightOffsets.clear();
  return cached(midnightOffsets, `${zone} ${midnight}`, () => {
    // Given a Date in place of text, fromZonedTime would read it in the machine's zone.
    const text = new Date(midnight).toISOString().slice(0, -1);
    return midnight - fromZonedTime(text, zone).getTime();
  });
}

/**
 * The instants at which a zone's clocks show a wall time, the earlier first. fromZonedTime always
 * gives one: it moves a skipped hour, and picks from a repeated one by the machine's zone. So the
 * offsets of the days around are tried too, and each counts only if it survives the round trip.
 */
export function toInstants(clock: number, zone: string): Date[] {
  const fixed = parseOffset(zone);
  if (fixed !== undefined) return [new Date(clock - fixed)];
  const nearby = [clock - twoDays, clock, clock + twoDays];
  return [...new Set(nearby.map((time) => offsetOnDay(time, zone)))]
    .filter((offset) => conversionOffset(clock - offset, zone) === offset)
    .sort((a, b) => b - a)
    .map((offset) => new Date(clock - offset));
}

/** An offset in milliseconds as "+07:00". The seconds of a local mean time are left out. */
export function formatOffset(offset: number): string {
  const size = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return (offset < 0 ? "-" : "+") + size;
}

export function isTimezone(zone: string): boolean {
  try {
    offsetAt(0, zone);
    return true;
  } catch {
    return false;
  }
}

/** What a zone's clocks show at an instant, as "YYYY-MM-DDTHH:mm", with seconds unless zero. */
export function toWallClock(date: Date, zone: string): string {
  const time = date.getTime();
  const shifted = new Date(time + conversionOffset(time, zone)).toISOString();
  return shifted.replace(/(:00)?\.\d+Z$/, "").replace(/^\+0*/, "");
}
