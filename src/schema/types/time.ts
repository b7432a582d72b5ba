import { formatTime, isTime } from "../../values/dates.js";
import { plainText } from "../../values/text.js";
import { outside, misspelt } from "./shared/timeChecks.js";
import { fromClock, splitTime } from "./times.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const time: TypeDefinition<"text"> = {
  holds: "text",
  editor: { label: "Time", group: "Dates", words: ["default", "min", "max"] },
  inferredFrom: ["format:time"],
  temporal: "clock",
  fits: (value) => typeof value === "string" && (value === "" || isTime(splitTime(value)[0])),
  bounds: { name: 'a time such as "09:30"', accepts: (bound) => isTime(String(bound)) },
  order: "instant",
  sortValue: (value) => `1970-01-02T${plainText(value)}`,
  filter: "contains",
  schema: () => ({
    type: "string",
    pattern: "^([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\\.[0-9]+)?)?$",
  }),
  check(value, node, context) {
    const [clock, offset] = splitTime(plainText(value));
    // RFC 3339's own rules, with their leap second, are the validator's to check.
    if (!isTime(clock)) {
      return node.format ? undefined : misspelt(value, context.messages.time);
    }
    if (node.format === "time" && offset === "")
      return misspelt(value, context.messages.timeOffset);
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
