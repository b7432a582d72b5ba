import type { InputMessages } from "../../../i18n/en/input.js";
import { instantsAt } from "../../../values/wallClock.js";
import { formatMoment, toWallClock } from "../../../values/moments.js";
import { parseDate } from "../../../values/parseDate.js";
import { spellingError } from "../date/dateTexts.js";
import type { Entry } from "../state/InputStore.js";
import { zoneName } from "./zoneChoices.js";

export interface MomentContext {
  zone: string;
  locale: string;
  messages: InputMessages;
  min?: Date;
  max?: Date;
}

/** Why a moment is out of range, or undefined if it is within. */
export function rangeError(moment: Date, context: MomentContext): string | undefined {
  const { zone, locale, messages, min, max } = context;
  if (min && moment < min) return messages.tooEarly(formatMoment(min, zone, locale));
  if (max && moment > max) return messages.tooLate(formatMoment(max, zone, locale));
  return undefined;
}

/** Parses a wall time. In a repeated hour, it takes the earlier instant that is in range. */
function readWallClock(clock: string, zone: string, context: MomentContext): Entry<Date> {
  const moments = instantsAt(clock, zone);
  const [first] = moments;
  if (!first) return { value: null, error: context.messages.skippedTime(zoneName(zone)) };
  const value = moments.find((moment) => !rangeError(moment, context));
  return value ? { value } : { value: null, error: rangeError(first, context) };
}

/** Parses a date and a time, which are in the context's zone unless they end in an offset. */
export function readMoment(text: string, context: MomentContext): Entry<Date> {
  const { locale, messages } = context;
  const parsed = parseDate(text, locale);
  if (!parsed.ok || !parsed.time) {
    const error = spellingError(parsed, locale, messages) ?? messages.incompleteMoment;
    return { value: null, error };
  }
  const { clock, offset } = parsed.time;
  return readWallClock(`${parsed.day}T${clock}`, offset || context.zone, context);
}

/** The day and the time that a box stands for, as far as they can be told. */
export function wallClockOf(
  value: Date | null | undefined,
  text: string,
  { zone, locale }: MomentContext,
): { day?: string; time?: string } {
  if (value) {
    const [day, time] = toWallClock(value, zone).split("T");
    return { day, time };
  }
  const parsed = parseDate(text, locale);
  return parsed.ok ? { day: parsed.day, time: parsed.time?.clock } : {};
}

/** The wall time at which a day starts, or the first whole minute from `min` on if that is later. */
export function firstWallClock(day: string, zone: string, min: Date | undefined): string {
  // Where clocks skip midnight, the day starts an hour later.
  const start = instantsAt(`${day}T00:00`, zone).length > 0 ? `${day}T00:00` : `${day}T01:00`;
  if (!min) return start;
  const earliest = toWallClock(new Date(Math.ceil(min.getTime() / 60_000) * 60_000), zone);
  return earliest > start ? earliest : start;
}
