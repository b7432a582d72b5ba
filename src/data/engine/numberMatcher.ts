import { fold, toLatinDigits } from "../../values/text.js";
import type { ValueTest } from "./textMatcher.js";

const digitsOf = (text: string): string => text.replace(/\D/g, "");

/** Finds a number as it is shown ("€1,200.50") or as it is stored ("1200.5"). */
export function numberMatcher(
  needle: string,
  format: (value: unknown) => string,
): ValueTest | undefined {
  const latin = toLatinDigits(needle);
  const marks = fold(format(-1234567.5)) + ".e+-";
  if (!Array.from(latin.replace(/\d/g, "")).every((mark) => marks.includes(mark))) return undefined;
  const digits = digitsOf(latin);
  const isShown = (value: unknown): boolean => fold(format(value)).includes(needle);
  // A number is shown with the decimals of its currency or step, which the stored number may lack.
  const padding = digitsOf(toLatinDigits(format(1))).slice(1);
  const isStoredOrAbsent = digits === latin && (padding === "" || !latin.endsWith("0"));
  const couldBeShown = new RegExp(Array.from(digits).join("\\.?"));

  return (value) => {
    if (typeof value === "string") return value.includes(latin) || isShown(value);
    if (typeof value !== "number") return isShown(value);
    const stored = String(value);
    if (stored.includes(latin)) return true;
    if (isStoredOrAbsent) return false;
    // Formatting is slow, so only a number with the right digits gets that far.
    return couldBeShown.test(stored + padding) && isShown(value);
  };
}
