// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { editMasked, maskPattern } from "./masks.js";

/** Texts hold the caret as "|". */
function edit(mask, before, after, isForward = false) {
  const change = { text: after.replace("|", ""), caret: after.indexOf("|") };
  const { text, caret } = editMasked(mask, before, change, isForward);
  return `${text.slice(0, caret)}|${text.slice(caret)}`;
}

test.each([
  ["literals are filled in", "(999) 999", "(123", "(1234|", "(123) 4|"],
  ["a literal can be typed", "99-99", "12", "12-|", "12-|"],
  ["a wrong key is refused", "99-99", "12-3", "1x|2-3", "1|2-3"],
  ["an insertion pushes the rest along", "99-99", "12-3", "19|2-3", "19|-23"],
  ["a full mask loses nothing", "99-99", "12-34", "19|2-34", "1|2-34"],
  ["a deletion pulls the rest back", "99-99", "12-34", "1|-34", "1|3-4"],
  ["Backspace passes over a literal", "99-99", "12-34", "12|34", "1|3-4"],
  ["the last deletion leaves nothing", "(999)", "(1", "(|", "|"],
  ["closing literals are added", "(99)", "(1", "(12|", "(12|)"],
  ["a paste that is too long stays whole", "99 99", "", "12345|", "12345|"],
  ["a paste may have other punctuation", "(999) 999", "", "123.456|", "(123) 456|"],
  ["a paste may spell out a digit literal", "+1 999", "", "+1 234|", "+1 234|"],
  ["digits of any script are taken", "99", "", "١٢|", "12|"],
  ["a gap waits to be filled", "aa-99", "AB-12", "|B-12", "|B-12"],
  ["and the text then fits again", "aa-99", "B-12", "C|B-12", "C|B-12"],
  ["text off the mask is edited freely", "99", "n/a yet", "n/a ye|", "n/a ye|"],
  ["a wildcard doesn't swallow a literal", "**-**", "ab-c", "x|ab-c", "x|a-bc"],
])("%s", (_, mask, before, after, expected) => {
  expect(edit(mask, before, after)).toBe(expected);
});

test("Delete passes over a literal", () => {
  expect(edit("99-99", "12-34", "12|34", true)).toBe("12|-4");
});

test("digits typed at any place end up in order, with the caret behind each", () => {
  const keys = fc.array(fc.tuple(fc.nat(9), fc.nat(20)), { minLength: 10, maxLength: 10 });
  const digitsOf = (text) => text.replace(/\D/g, "");
  const property = fc.property(keys, (presses) => {
    let text = "";
    for (const [digit, place] of presses) {
      const typed = `${text.slice(0, place)}${digit}|${text.slice(place)}`;
      const result = edit("(999) 999-9999", text, typed);
      expect(result.split("|").map(digitsOf)).toEqual(typed.split("|").map(digitsOf));
      text = result.replace("|", "");
    }
    expect(text).toMatch(new RegExp(maskPattern("(999) 999-9999"), "u"));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a pattern escapes its literals, and a backslash makes a token one", () => {
  const pattern = new RegExp(maskPattern("+\\9 (a.*)"), "v");
  expect(["+9 (x.é)", "+8 (x.é)", "+9 (xxé)"].filter((text) => pattern.test(text))).toEqual([
    "+9 (x.é)",
  ]);
});
