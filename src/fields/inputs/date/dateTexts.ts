import type { InputMessages } from "../../../i18n/en/input.js";
import { joinDate, joinTime } from "../../../values/dateNotation.js";
import type { ParsedDate } from "../../../values/parseDate.js";

/** Such as "MM/DD/YYYY". */
export function datePattern(locale: string, messages: InputMessages): string {
  const { yearLetters: year, monthLetters: month, dayLetters: day } = messages;
  return joinDate({ year, month, day }, locale);
}

/** Such as "MM/DD/YYYY hh:mm AM". */
export function momentPattern(locale: string, messages: InputMessages): string {
  const time = joinTime([messages.hourLetters, messages.minuteLetters], false, locale);
  return `${datePattern(locale, messages)} ${time}`;
}

/** What to mend in a text that is nearly a date. Undefined for any other text. */
export function spellingError(
  parsed: ParsedDate,
  locale: string,
  messages: InputMessages,
): string | undefined {
  if (parsed.ok || parsed.reason === "unreadable") return undefined;
  if (parsed.reason === "shortYear") return messages.shortYear;
  return messages.dateOrder(datePattern(locale, messages));
}
