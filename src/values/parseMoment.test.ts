// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMoment } from "./moments.js";

const upTo = (max: number, width = 2) => fc.nat(max).map((n) => String(n).padStart(width, "0"));

test("a moment reads the same with a T as with a space, whether or not it exists", () => {
  const parts = fc.tuple(
    fc.tuple(upTo(9999, 4), upTo(13), upTo(32)).map((date) => date.join("-")),
    fc.tuple(upTo(24), upTo(60), upTo(60)).map((time) => time.join(":")),
    fc.constantFrom("", ".5", ".007", ".999999"),
    fc.constantFrom("Z", "+00:00", "-00:00", "+05:45", "-23:59", "+24:00", "+01:60"),
  );
  fc.assert(
    fc.property(parts, ([date, ...rest]) => {
      expect(parseMoment(`${date}T${rest.join("")}`)).toEqual(
        parseMoment(`${date} ${rest.join("")}`),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
