import type { InputMessages } from "../../../i18n/en/input.js";
import { instantsAt } from "../../../values/wallClock.js";
import { formatMoment } from "../../../values/moments.js";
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
export function readMoment(text: string, context: MomentContext): Entry<Date> {
  if (!text) return { value: null };
  const moments = instantsAt(text, context.zone);
  const [first] = moments;
  if (!first) return { value: null, error: context.messages.skippedTime(zoneName(context.zone)) };
  const value = moments.find((moment) => !rangeError(moment, context));
  return value ? { value } : { value: null, error: rangeError(first, context) };
}
