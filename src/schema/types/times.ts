import { formatDate, formatTime, isDate, isTime, today } from "../../values/dates.js";
import { formatMoment, parseMoment } from "../../values/moments.js";
import { plainText } from "../../values/text.js";
import { instantsAt } from "../../values/wallClock.js";
import type { ScalarNode } from "../model/node.js";
import { matchesPattern } from "../sources/json/pattern.js";
import type { RuleError, TypeContext, TypeDefinition } from "./TypeDefinition.js";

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

function outside<Value extends string | Date>(
  value: Value,
  [min, max]: (Value | undefined)[],
  show: (bound: Value) => string,
  { messages }: TypeContext,
): RuleError | undefined {
  if (min && value < min) return { rule: "minimum", message: messages.earliest(show(min)) };
  if (max && value > max) return { rule: "maximum", message: messages.latest(show(max)) };
  return undefined;
}

/** A value that is no text at all is for the `type` keyword to judge. */
function misspelt(value: unknown, message: string): RuleError | undefined {
  return typeof value === "string" ? { rule: "format", message } : undefined;
}

const isDayBound = (bound: unknown): boolean => bound === "today" || toDay(bound) !== undefined;

export const date: TypeDefinition = {
  valueType: "string",
  bounds: {
    name: 'a date such as "2030-01-31", or "today"',
    accepts: (bound) => isDayBound(bound) || toMoment(bound) !== undefined,
  },
  order: "instant",
  filter: "dateRange",
  schema: () => ({ type: "string", format: "date" }),
  check(value, node, context) {
    const day = toDay(value);
    if (!day) return misspelt(value, context.messages.date);
    const zone = zoneOf(node, context.timezone);
    const bounds = [dayBound(node.min, zone), dayBound(node.max, zone)];
    return outside(day, bounds, (bound) => formatDate(bound, context.locale), context);
  },
  format: (value, _node, { locale }) => formatDate(toDay(value) ?? plainText(value), locale),
  parse(text, node, { messages }) {
    const day = toDay(text.trim());
    return day ? { ok: true, value: fromDay(day, node) } : { ok: false, message: messages.date };
  },
};

export const time: TypeDefinition = {
  valueType: "string",
  bounds: { name: 'a time such as "09:30"', accepts: (bound) => isTime(String(bound)) },
  order: "instant",
  sortValue: (value) => `1970-01-02T${plainText(value)}`,
  filter: "contains",
  schema: () => ({
    type: "string",
    pattern: "^([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\\.[0-9]+)?)?$",
  }),
  check(value, node, context) {
    const [clock] = splitTime(plainText(value));
    // RFC 3339's own rules, with their leap second, are the validator's to check.
    if (!isTime(clock)) {
      return node.format ? undefined : misspelt(value, context.messages.time);
    }
    const { step } = node;
    if (step && (Date.parse(`1970-01-01T${clock}Z`) / 1000) % step !== 0) {
      const [count, unit] = step % 60 === 0 ? [step / 60, "minute"] : [step, "second"];
      const words = count.toLocaleString(context.locale, {
        style: "unit",
        unit,
        unitDisplay: "long",
      });
      return { rule: "multipleOf", message: context.messages.multipleOf(words) };
    }
    const pad = (text: string): string => (text.length === 5 ? `${text}:00` : text);
    const bounds = [node.min, node.max].map((one) => (one ? pad(String(one)) : undefined));
    return outside(pad(clock), bounds, (bound) => formatTime(bound, context.locale), context);
  },
  format(value, _node, { locale }) {
    const [clock, offset] = splitTime(plainText(value));
    const zone = offset && ` UTC${offset.replace(/z/i, "")}`;
    return formatTime(clock, locale) + zone;
  },
  parse(text, node, { messages }) {
    const [clock, offset] = splitTime(text.trim());
    if (!isTime(clock)) return { ok: false, message: messages.time };
    return { ok: true, value: fromClock(clock, offset, node) };
  },
};

export const datetime: TypeDefinition = {
  valueType: "string",
  bounds: {
    name: 'a moment such as "2030-01-31T09:00:00Z", a date, "today" or "now"',
    accepts: (bound) => bound === "now" || isDayBound(bound) || toMoment(bound) !== undefined,
  },
  order: "instant",
  filter: "dateRange",
  schema: () => ({ type: "string", format: "date-time" }),
  check(value, node, context) {
    const moment = toMoment(value);
    if (!moment) return misspelt(value, context.messages.moment);
    const zone = zoneOf(node, context.timezone);
    const bounds = [momentBound(node.min, "min", zone), momentBound(node.max, "max", zone)];
    return outside(moment, bounds, (bound) => formatMoment(bound, zone, context.locale), context);
  },
  format(value, node, { timezone, locale }) {
    const moment = toMoment(value);
    return moment ? formatMoment(moment, zoneOf(node, timezone), locale) : plainText(value);
  },
  parse(written, node, { timezone, messages }) {
    const text = written.trim();
    const exact = parseMoment(text);
    if (exact) return { ok: true, value: node.valueType === "date" ? exact : text };
    const [moment] = instantsAt(text, zoneOf(node, timezone));
    if (!moment) return { ok: false, message: messages.moment };
    return { ok: true, value: fromMoment(moment, node) };
  },
};
