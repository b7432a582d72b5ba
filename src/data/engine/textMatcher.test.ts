// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { fold } from "../../values/text.js";
import { textMatcher } from "./textMatcher.js";

test("matching agrees with folding the text, in any script", () => {
  const letters = [...Array.from("aAáÅsSßæeÉłİıiΣςσйЙи東京がｶﬁ .*[\\^-\n😀"), "\u0301", "\u00a0"];
  const text = (minLength: number, maxLength: number) =>
    fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength });
  const property = fc.property(text(1, 2), text(0, 12), (typed, cell) => {
    const needle = fold(typed);
    expect(textMatcher(needle)(cell)).toBe(fold(cell).includes(needle));
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});

test("a pasted page of text is matched whole", () => {
  const matches = textMatcher("ab".repeat(20_000));
  expect([matches("AB".repeat(20_000)), matches("AB".repeat(19_999))]).toEqual([true, false]);
});
