import { isDate, today } from "../../values/dates.js";
import { parseMoment } from "../../values/moments.js";
import { plainText } from "../../values/text.js";
import { instantsAt } from "../../values/wallClock.js";
import type { ScalarNode } from "../model/node.js";
import { matchesPattern } from "../sources/json/pattern.js";

/** The zone in which a field's moments are typed and shown. */
export function zoneOf<Fallback>({ hints }: ScalarNode, fallback: Fallback): string | Fallback {
  return hints.offset ?? (hints.timezone === "pick" ? undefined : hints.timezone) ?? fallback;
}

/** A stored moment as a Date, or undefined if it is none. */
export function toMoment(value: unknown): Date | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value;
  return typeof value === "string" ? parseMoment(value) : undefined;
}

/** A moment as its field stores it. */
export function fromMoment(moment: Date, node: ScalarNode): Date | string {
  if (node.valueType === "date") return moment;
  const full = moment.toISOString();
  const allowsFraction = node.pattern === undefined || matchesPattern(node.pattern, full);
  return allowsFraction ? full : full.replace(".000Z", "Z");
}

/** A stored day as YYYY-MM-DD. A Date stands for a day by its midnight in UTC. */
export function toDay(value: unknown): string | undefined {
  const text = value instanceof Date ? plainText(value).slice(0, 10) : value;
  return typeof text === "string" && isDate(text) ? text : undefined;
}

export function fromDay(day: string, node: ScalarNode): Date | string {
  return node.valueType === "date" ? new Date(`${day}T00:00:00Z`) : day;
}

/** `format: "time"` ends in an offset, which is kept apart from the clock time. */
export function splitTime(text: string): [clock: string, offset: string] {
  const [, clock = "", offset = ""] = /^(.*?)(Z|[+-]\d\d:\d\d)?$/is.exec(text) ?? [];
  return [clock, offset];
}

export function fromClock(clock: string, offset: string, node: ScalarNode): string {
  const withSeconds = clock.length === 5 ? `${clock}:00` : clock;
  if (node.format === "time") return withSeconds + (offset || (node.hints.offset ?? "Z"));
  const fits = node.pattern === undefined || matchesPattern(node.pattern, clock + offset);
  return (fits ? clock : withSeconds) + offset;
}

export function dayBound(bound: unknown, zone?: string): string | undefined {
  return bound === "today" ? today(zone) : (toDay(bound) ?? toDay(toMoment(bound)));
}

/** A day as a bound takes in the whole of that day in the field's zone. */
export function momentBound(bound: unknown, side: "min" | "max", zone: string): Date | undefined {
  if (bound === "now") return new Date(Math.floor(Date.now() / 60_000) * 60_000);
  const day = bound === "today" ? today(zone) : toDay(bound);
  if (day === undefined) return toMoment(bound);
  if (side === "max") return instantsAt(`${day}T23:59:59`, zone).at(-1);
  // Where clocks skip midnight, the day starts an hour later.
  return instantsAt(`${day}T00:00`, zone)[0] ?? instantsAt(`${day}T01:00`, zone)[0];
}
