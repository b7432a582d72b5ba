import { getTimezoneOffset } from "date-fns-tz";
import { instantsAt } from "./wallClock.js";

/**
 * The instants that a typed time stands for in a zone. date-fns-tz alone moves a skipped hour in
 * silence, and lets the machine's zone settle a repeated one, so it only proposes the offsets.
 */
export function fromWallClock(text: string, zone: string): Date[] {
  return instantsAt(text, zone, (time) => getTimezoneOffset(zone, time) || 0);
}
