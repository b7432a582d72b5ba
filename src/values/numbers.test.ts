// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber, isMultipleOf, moneyParts } from "./numbers.js";
import { parseNumber } from "./parseNumber.js";

test.each([
  ["1.234,5", "de-DE", 1234.5],
  ["1 234 567,5", "fr-FR", 1234567.5],
  ["1 234.5", "en-US", 1234.5],
  ["1'234.5", "de-CH", 1234.5],
  ["12,34,567", "en-IN", 1234567],
  ["١٬٢٣٤٫٥", "ar-EG", 1234.5],
  ["۱۲.۵", "en-US", 12.5],
  ["－１２．５", "ja-JP", -12.5],
  ["−0,050", "sv-SE", -0.05],
  ["1,5e-3", "sv-SE", 0.0015],
  [" +.5 ", "en-US", 0.5],
  ["5.", "en-US", 5],
  ["-0", "en-US", 0],
  ["1.5E+3", "en-US", 1500],
])("%s in %s is %d", (text, locale, value) => {
  expect(parseNumber(text, locale)).toEqual({ ok: true, value });
});

test.each(["1,5", "0,500", "1,2345", "1 2", "1.2.3", "0x10", "Infinity", "-", ".", "", "1e", "2²"])(
  "%j is not guessed at",
  (text) => expect(parseNumber(text, "en-US")).toEqual({ ok: false, reason: "notANumber" }),
);

test.each(["9007199254740993", "0.12345678901234567891", "1e999", "1e-999"])(
  "%s is not rounded",
  (text) => expect(parseNumber(text, "en-US")).toEqual({ ok: false, reason: "tooManyDigits" }),
);

test("any double is read back from what is shown for it, in any locale", () => {
  const locales =
    "en-US de-DE de-AT de-CH fr-FR es-ES sv-SE en-IN ar-EG ar-MA fa-IR he-IL bn-BD my-MM";
  const doubles = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((cents) => cents / 100),
  );
  const property = fc.property(doubles, fc.constantFrom(...locales.split(" ")), (value, locale) => {
    for (const text of [formatNumber(value, locale), moneyParts(value, locale, "EUR").amount]) {
      expect(parseNumber(text, locale)).toEqual({ ok: true, value: value || 0 });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("money has at least its currency's decimals, and loses none", () => {
  const written = [5, 1.005].map((value) => formatNumber(value, "en-US", { currency: "USD" }));
  expect(written).toEqual(["$5.00", "$1.005"]);
});

test("multiples are judged as decimals", () => {
  const amounts = [19.99, 4.35, 87654321.09, 0, -0.07, 1.005, 1e-9];
  expect(amounts.filter((amount) => !isMultipleOf(amount, 0.01))).toEqual([1.005, 1e-9]);
});
