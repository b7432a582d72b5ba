import { cached } from "../base/cache.js";

// A zone is an IANA name or an offset such as "+07:00". Offsets here come from Intl, whose
// answers don't depend on the machine's own zone.

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

/** The milliseconds that an offset such as "+07:00" is ahead of UTC; undefined for a name. */
export function parseOffset(text: string): number | undefined {
  if (text === "Z" || text === "z") return 0;
  const match = /^([+\-−])([01]\d|2[0-3])(?::?([0-5]\d))?(?::([0-5]\d))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : 0 - size;
}

function offsetFormat(zone: string): Intl.DateTimeFormat {
  const options = { timeZone: zone, timeZoneName: "longOffset" } as const;
  return cached(offsetFormats, zone, () => new Intl.DateTimeFormat("en-US", options));
}

/** The milliseconds that a zone's clocks are ahead of UTC at an instant. */
export function offsetAt(time: number, zone: string): number {
  const fixed = parseOffset(zone);
  if (fixed !== undefined) return fixed;
  const [, offset = ""] = offsetFormat(zone).format(time).split("GMT");
  return parseOffset(offset) ?? 0;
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
  const shifted = new Date(time + offsetAt(time, zone)).toISOString();
  return shifted.replace(/(:00)?\.\d+Z$/, "").replace(/^\+0*/, "");
}
