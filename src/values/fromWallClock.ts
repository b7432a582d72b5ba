import { getTimezoneOffset } from "date-fns-tz";
import { readClock } from "./dates.js";
import { offsetAt } from "./zones.js";

const twoDays = 2 * 86_400_000;

/**
 * The instants at which a zone's clocks show "YYYY-MM-DDTHH:mm[:ss]": none for a skipped hour or
 * bad text, and two, the earlier first, for a repeated hour.
 */
export function fromWallClock(text: string, zone: string): Date[] {
  const clock = /^.{10}[T ]/.test(text) ? readClock(text.slice(0, 10), text.slice(11)) : undefined;
  if (clock === undefined) return [];
  // date-fns-tz alone moves a skipped hour in silence, and lets the machine's zone settle a
  // repeated one. So it names the offsets in force nearby, and each counts if it leads back here.
  const nearby = [clock - twoDays, clock, clock + twoDays];
  const offsets = new Set(nearby.map((time) => getTimezoneOffset(zone, time) || 0));
  return [...offsets]
    .filter((offset) => offsetAt(clock - offset, zone) === offset)
    .sort((a, b) => b - a)
    .map((offset) => new Date(clock - offset));
}
