import { formatMoment, parseMoment } from "../../values/moments.js";
import { plainText } from "../../values/text.js";
import { instantsAt } from "../../values/wallClock.js";
import { outside, misspelt, isDayBound } from "./shared/timeChecks.js";
import { fromMoment, momentBound, toMoment, zoneOf } from "./times.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const datetime: TypeDefinition<"date"> = {
  holds: "date",
  editor: {
    label: "Date and time",
    group: "Dates",
    words: ["default", "min", "max", "timezone", "nativePicker"],
  },
  inferredFrom: ["format:date-time"],
  temporal: "moment",
  presentWord: "now",
  fits: (value) => value === "" || toMoment(value) !== undefined,
  start(node) {
    if (node.default !== "now") return undefined;
    return fromMoment(new Date(Math.floor(Date.now() / 60_000) * 60_000), node);
  },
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
  parse(written, node, { timezone, messages, locale, parseDate }) {
    const text = written.trim();
    const exact = parseMoment(text);
    if (exact) return { ok: true, value: node.valueType === "date" ? exact : text };
    const zone = zoneOf(node, timezone);
    let [moment] = instantsAt(text, zone);
    const typed = moment ? undefined : parseDate(text, locale);
    if (typed?.ok && typed.time && !typed.isOpenEnded) {
      [moment] = instantsAt(`${typed.day}T${typed.time.clock}`, typed.time.offset || zone);
    }
    if (!moment) return { ok: false, message: messages.moment };
    return { ok: true, value: fromMoment(moment, node) };
  },
};
