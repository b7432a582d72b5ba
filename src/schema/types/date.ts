import { formatDate, today } from "../../values/dates.js";
import { plainText } from "../../values/text.js";
import { outside, misspelt, isDayBound } from "./shared/timeChecks.js";
import { dayBound, fromDay, toDay, toMoment, zoneOf } from "./times.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const date: TypeDefinition<"date"> = {
  holds: "date",
  editor: { label: "Date", group: "Dates", words: ["default", "min", "max", "nativePicker"] },
  inferredFrom: ["format:date"],
  temporal: "day",
  presentWord: "today",
  fits: (value) => value === "" || toDay(value) !== undefined,
  start(node, timezone) {
    return node.default === "today" ? fromDay(today(zoneOf(node, timezone)), node) : undefined;
  },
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
  parse(text, node, { messages, locale, parseDate }) {
    let day = toDay(text.trim());
    const typed = day ? undefined : parseDate(text, locale);
    if (typed?.ok && !typed.time && !typed.isOpenEnded) day = typed.day;
    return day ? { ok: true, value: fromDay(day, node) } : { ok: false, message: messages.date };
  },
};
