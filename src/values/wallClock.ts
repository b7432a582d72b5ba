import { readClock } from "./dates.js";
import { toInstants } from "./zones.js";

/**
 * Reads "YYYY-MM-DDTHH:mm[:ss]" as a wall time in a zone. There is no instant for a skipped hour
 * or bad text, and there are two, the earlier first, for a repeated hour.
 */
export function instantsAt(text: string, zone: string): Date[] {
  const clock = /^.{10}[T ]/.test(text) ? readClock(text.slice(0, 10), text.slice(11)) : undefined;
  return clock === undefined ? [] : toInstants(clock, zone);
}
