import { isEqual } from "../../base/equality.js";
import { isList, isPlainObject } from "../../base/objects.js";
import { today } from "../../values/dates.js";

export function isEmpty(value: unknown): boolean {
  if (isList(value)) return value.length === 0;
  if (isPlainObject(value)) return Object.keys(value).length === 0;
  return value === undefined || value === null || value === "";
}

/** Drops the noise of binary arithmetic, so that 0.1 + 0.2 is 0.3. What is no number is empty. */
export function tidy(result: number): number | undefined {
  if (!Number.isFinite(result)) return undefined;
  // Adding 0 turns -0 into 0.
  return (Number.isInteger(result) ? result : Number(result.toPrecision(15))) + 0;
}

function numbersIn(values: unknown[]): number[] {
  return values.flat(Infinity).filter((value) => typeof value === "number");
}

function shift(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

function extreme(values: unknown[], pick: (a: number, b: number) => number): number | undefined {
  const numbers = numbersIn(values);
  return numbers.length === 0 ? undefined : numbers.reduce((a, b) => pick(a, b));
}

interface Definition {
  /** The fewest and the most arguments. */
  arity: [number, number];
  run: (values: unknown[], timezone: string | undefined) => unknown;
}

const definitions: Record<string, Definition> = {
  sum: {
    arity: [1, Infinity],
    run: (values) => numbersIn(values).reduce((total, next) => tidy(total + next) ?? total, 0),
  },
  len: {
    arity: [1, 1],
    run([value]) {
      if (typeof value === "string") return Array.from(value).length;
      if (isList(value)) return value.length;
      return isPlainObject(value) ? Object.keys(value).length : 0;
    },
  },
  round: {
    arity: [1, 2],
    run([value, places = 0]) {
      if (typeof value !== "number" || typeof places !== "number") return undefined;
      // In decimal, and halves away from zero: 1.005 rounds to 1.01.
      return tidy(Math.sign(value) * shift(Math.round(shift(Math.abs(value), places)), -places));
    },
  },
  min: { arity: [1, Infinity], run: (values) => extreme(values, Math.min) },
  max: { arity: [1, Infinity], run: (values) => extreme(values, Math.max) },
  includes: {
    arity: [2, 2],
    run([whole, part]) {
      if (isList(whole)) return whole.some((item) => isEqual(item, part));
      return typeof whole === "string" && typeof part === "string" && whole.includes(part);
    },
  },
  isEmpty: { arity: [1, 1], run: ([value]) => isEmpty(value) },
  today: { arity: [0, 0], run: (_values, timezone) => today(timezone) },
};

export const functions = new Map(Object.entries(definitions));
