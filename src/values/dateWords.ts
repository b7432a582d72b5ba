import { cached } from "../base/cache.js";
import { dateNotation, gregorianFormat } from "./dateNotation.js";
import { fold, toLatinDigits } from "./text.js";

// Puts a locale's words for dates and times into the English that `dateSpellings` reads.

type Translate = (text: string) => string;

const englishMonths = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const dayTranslators = new Map<string, Translate>();
const timeTranslators = new Map<string, Translate>();

/** Text in lower case, with Latin digits and punctuation, single spaces and no invisible marks. */
export function plainDateText(text: string): string {
  return fold(toLatinDigits(text))
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/(?<=\d)[年月日년월일]/g, " ")
    .replace(/[\s,،、()]+/g, (gap, at: number, whole: string) => {
      // A comma between seconds and their fraction is no gap.
      return gap === "," && /:\d\d:\d\d$/.test(whole.slice(0, at)) ? "." : " ";
    })
    .trim();
}

/** Replaces whole words and phrases. Of two entries for one phrase, the later counts. */
function translator(entries: [phrase: string, english: string][]): Translate {
  const phrases = new Map<string, string>();
  for (const [phrase, english] of entries) {
    const plain = plainDateText(phrase).replace(/^[-. ]+|[-. ]+$/g, "");
    if (/\p{L}/u.test(plain)) phrases.set(plain, english);
  }
  const choices = [...phrases.keys()]
    .sort((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\d$/, "$&(?!\\d)"));
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{M}])(${choices.join("|")})(?![\\p{L}\\p{M}])\\.?`,
    "gu",
  );
  return (text) =>
    text
      .replace(pattern, (_, phrase: string) => ` ${phrases.get(phrase)} `)
      .replace(/ +/g, " ")
      .trim();
}

function dayTranslator(locale: string): Translate {
  const fillers: string[] = [];
  const months: [string, string][] = [];
  const styles: Intl.DateTimeFormatOptions[] = [
    { dateStyle: "full", timeStyle: "short" },
    { dateStyle: "long" },
    { dateStyle: "medium" },
    { weekday: "short", year: "numeric", month: "short", day: "numeric" },
    { month: "long" },
    { month: "short" },
  ];
  for (const format of styles.map((style) => gregorianFormat(locale, style))) {
    englishMonths.forEach((english, month) => {
      // The first days of a year's months fall on all seven weekdays.
      const parts = format.formatToParts(Date.UTC(2021, month));
      parts.forEach(({ type, value }, index) => {
        if (/^(literal|era)$/.test(type)) fillers.push(value, ...value.split(/\s/));
        // Some languages join a preposition or an ending to a name.
        const [before = ""] = /[\p{L}\p{M}]*$/u.exec(parts[index - 1]?.value ?? "") ?? [];
        const [after = ""] = /^[\p{L}\p{M}]*/u.exec(parts[index + 1]?.value ?? "") ?? [];
        const joined = before + value + after;
        if (type === "weekday") fillers.push(value, joined);
        if (type === "month" && /\p{L}/u.test(value))
          months.push([value, english], [joined, english]);
      });
    });
  }
  return translator([
    ["at", ""],
    ...fillers.map((word): [string, string] => [word, ""]),
    ...months,
  ]);
}

/** Plain text with its month in English, and without weekdays and words such as "de" and "г.". */
export function translateDay(text: string, locale: string): string {
  if (!/\p{L}/u.test(text)) return text;
  return cached(dayTranslators, locale, () => dayTranslator(locale))(text);
}

/** Plain text with colons between its numbers, and with "am" or "pm" after them. */
export function translateTime(text: string, locale: string): string {
  const translate = cached(timeTranslators, locale, () => {
    const [am, pm] = dateNotation(locale).periods;
    return translator([
      ["uhr", ""],
      [am, "am"],
      [pm, "pm"],
    ]);
  });
  const withColons = text
    .replace(/(?<=\d) ?(?:h|min|[時时시分분]) ?(\d\d?)/g, (_, next: string) => {
      return `:${next.padStart(2, "0")}`;
    })
    .replace(/(?<=\d) ?(?:s|[分분秒초])$/, "");
  return (
    translate(withColons)
      // Japanese counts the hours of each half of the day from zero.
      .replace(/^([ap]m) 0?0(?=:)/, "$1 12")
      .replace(/^([ap]m) ([\d:.]+)/, "$2 $1")
  );
}
