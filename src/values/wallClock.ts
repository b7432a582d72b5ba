import { readClock } from "./dates.js";
import { offsetAt } from "./zones.js";

const twoDays = 2 * 86_400_000;

/**
 * The instants at which a zone's clocks show "YYYY-MM-DDTHH:mm[:ss]": none for a skipped hour or
 * bad text, and two, the earlier first, for a repeated hour. `offsetNear` names the offsets in force
 * around that time, and each counts if it leads back to the same reading.
 */
export function instantsAt(text: string, zone: string, offsetNear = offsetAt): Date[] {
  const clock = /^.{10}[T ]/.test(text) ? readClock(text.slice(0, 10), text.slice(11)) : undefined;
  if (clock === undefined) return [];
  const nearby = [clock - twoDays, clock, clock + twoDays];
  return [...new Set(nearby.map((time) => offsetNear(time, zone)))]
    .filter((offset) => offsetAt(clock - offset, zone) === offset)
    .sort((a, b) => b - a)
    .map((offset) => new Date(clock - offset));
}
