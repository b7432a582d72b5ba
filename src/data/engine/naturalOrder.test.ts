// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { naturalOrder } from "./naturalOrder.js";

test.each(["en", "de", "sv", "cs", "ar", "ja", "th"])(
  "it agrees with a numeric collator in %s",
  (locale) => {
    const compare = naturalOrder(locale);
    const collator = new Intl.Collator(locale, { numeric: true });
    const text = fc.string({
      unit: fc.constantFrom(...Array.from("aAächz -.019½²٣一$")),
      maxLength: 4,
    });
    const property = fc.property(text, text, (a, b) => {
      expect(compare(a, b)).toBe(collator.compare(a, b));
    });
    fc.assert(property, { seed: 8, numRuns: 2000 });
  },
);
