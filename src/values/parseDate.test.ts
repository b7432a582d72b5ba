import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gregorianFormat, writeDate, writeWallClock } from "./dateNotation.js";
import { parseDate } from "./parseDate.js";

/** What a text is read as, in ISO form, or else why it is not. */
function read(text: string, locale: string): string {
  const parsed = parseDate(text, locale);
  if (!parsed.ok) return parsed.reason;
  return parsed.time ? `${parsed.day}T${parsed.time.clock}${parsed.time.offset}` : parsed.day;
}

test.each([
  ["en-US", "03/04/2026", "03/04/2026 3:07 PM"],
  ["en-GB", "04/03/2026", "04/03/2026 15:07"],
  ["de-DE", "04.03.2026", "04.03.2026 15:07"],
  ["ja", "2026/03/04", "2026/03/04 15:07"],
  ["ar-EG", "٠٤\u200f/٠٣\u200f/٢٠٢٦", "٠٤\u200f/٠٣\u200f/٢٠٢٦ ٣:٠٧ م"],
  ["fi", "04.03.2026", "04.03.2026 15.07"],
  ["th", "04/03/2026", "04/03/2026 15:07"],
  ["fa", "۲۰۲۶/۰۳/۰۴", "۲۰۲۶/۰۳/۰۴ ۱۵:۰۷"],
])("%s shows 4 March 2026 as %s", (locale, date, moment) => {
  expect(writeDate("2026-03-04", locale)).toBe(date);
  expect(writeWallClock("2026-03-04T15:07", locale)).toBe(moment);
});

test.each([
  ["en-US", "2026-12-20", "2026-12-20"],
  ["en-US", "4/3/2026", "2026-04-03"],
  ["en-US", " Sunday, December 20th, 2026\n", "2026-12-20"],
  ["en-US", "12202026", "2026-12-20"],
  ["en-US", "20261220", "2026-12-20"],
  ["en-US", "12.20.2026", "2026-12-20"],
  ["en-US", "Dec 20, 2026 at 3\u202fpm", "2026-12-20T15:00"],
  ["en-US", "12/20/2026 12:05 a.m.", "2026-12-20T00:05"],
  ["en-US", "12/20/2026 15:07", "2026-12-20T15:07"],
  ["en-US", "2026-12-20T10:00:07.250+05:30", "2026-12-20T10:00:07.250+05:30"],
  ["en-US", "2026-12-20 10:00:07,25Z", "2026-12-20T10:00:07.25Z"],
  ["en-US", "Sun, 20 Dec 2026 10:00:00 GMT", "2026-12-20T10:00:00Z"],
  ["de-DE", "04.03.2026", "2026-03-04"],
  ["de-DE", "04032026", "2026-03-04"],
  ["de-DE", "4. März 2026 um 15:07 Uhr", "2026-03-04T15:07"],
  ["de-DE", "4.3.2026, 3:07 PM", "2026-03-04T15:07"],
  ["fr", "4 Mar 2026 15 h 07", "2026-03-04T15:07"],
  ["es", "mar, 7 abr 2026", "2026-04-07"],
  ["ru", "4 марта 2026 г.", "2026-03-04"],
  ["ja", "２０２６／３／４", "2026-03-04"],
  ["ja", "2026年3月4日(水) 午後0時7分", "2026-03-04T12:07"],
  ["ja", "2026年3月4日15:07", "2026-03-04T15:07"],
  ["ar", "\u200f٤\u200f/٣\u200f/٢٠٢٦، ٣:٠٧ م", "2026-03-04T15:07"],
  ["ar", "٤ مارس ٢٠٢٦", "2026-03-04"],
  ["ar", "\u202a2026-03-04\u202c", "2026-03-04"],

  ["en-US", "12/20/26", "shortYear"],
  ["en-US", "4 March 26", "shortYear"],
  ["ja", "26/03/04", "shortYear"],
  ["en-US", "20/12/2026", "otherOrder"],
  ["en-US", "04.03.2026", "otherOrder"],
  ["de-DE", "12/20/2026", "otherOrder"],
  ["ja", "04/03/2026", "otherOrder"],
  ["en-US", "1/2/202", "unreadable"],
  ["en-US", "2/30/2026", "unreadable"],
  ["en-US", "March 2026", "unreadable"],
  ["en-US", "0000-01-01", "unreadable"],
  ["de-DE", "04031201", "unreadable"],
  ["en-US", "12/20/2026 15:07 PM", "unreadable"],
  ["en-US", "12/20/2026 3:07 PM EST", "unreadable"],
  ["en-US", "2026-12-20T10:00+25:00", "unreadable"],
  ["en-US", "12/20/2026 or 12/21/2026", "unreadable"],
])("%s reads %j as %s", (locale, text, expected) => {
  expect(read(text, locale)).toBe(expected);
});

describe("in any locale", () => {
  const locales =
    `am ar ar-EG ar-MA ar-SY bg bn cs da de-CH de-DE el en-AU en-CA en-GB en-IN en-US es
    es-MX et fa fi fr fr-CA he hi hr hu hy id is it ja ka kk km ko lt lv mk mr my nb ne nl pl pt-BR
    ro ru sk sl sq sr sv sw ta th tr uk ur vi zh-CN zh-TW`.split(/\s+/);
  const moments = (from: string) =>
    fc.date({ min: new Date(from), max: new Date("9999-12-31"), noInvalidDate: true });
  const options = { seed: 13, numRuns: 12 };

  test.each([...locales, "dz", "eu", "ky", "yo", "ja-u-ca-japanese", "en-u-hc-h23-nu-deva"])(
    "%s reads what it shows, and nothing else on the way to it",
    (locale) => {
      const property = fc.property(moments("0001-01-01"), fc.boolean(), (moment, hasSeconds) => {
        const clock = moment.toISOString().slice(0, hasSeconds ? 19 : 16);
        const day = clock.slice(0, 10);
        expect(read(writeDate(day, locale), locale)).toBe(day);
        expect(read(writeWallClock(clock, locale), locale)).toBe(clock);

        const keys = Array.from(writeWallClock(clock.slice(0, 16), locale));
        for (let count = 0; count < keys.length; count++) {
          const half = keys.slice(0, count).join("");
          const parsed = parseDate(half, locale);
          if (!parsed.ok || parsed.isOpenEnded) continue;
          expect([day, clock.slice(0, 16)], half).toContain(read(half, locale));
        }
      });
      fc.assert(property, options);
    },
  );

  test.each(locales)("%s reads its own month names", (locale) => {
    for (const dateStyle of ["long", "full"] as const) {
      const format = gregorianFormat(locale, { dateStyle });
      for (let month = 0; month < 12; month++) {
        const date = new Date(Date.UTC(2026, month, 2 * month + 1));
        const text = format.format(date);
        expect(read(text, locale), text).toBe(date.toISOString().slice(0, 10));
      }
    }
  });
});
