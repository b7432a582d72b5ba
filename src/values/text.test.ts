// @vitest-environment node
import { expect, test } from "vitest";
import { fold, toLatinDigits } from "./text.js";

test("folding drops case and accents, and keeps marks that make another letter", () => {
  expect(["OSLO", "Łódź", "Straße", "İzmir", "が", "한글"].map(fold)).toEqual([
    "oslo",
    "lodz",
    "strasse",
    "izmir",
    "が",
    "한글",
  ]);
});

test("digits of any script become Latin ones", () => {
  expect(toLatinDigits("٠٩ ۴ ७ ９ 𝟡 x")).toBe("09 4 7 9 9 x");
});
