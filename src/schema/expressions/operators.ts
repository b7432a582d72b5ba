import { isEqual } from "../../base/equality.js";
import { plainText } from "../../values/text.js";
import { toMoment } from "../types/times.js";
import { isEmpty, tidy } from "./functions.js";

type Binary = (a: unknown, b: unknown) => unknown;

export function isTrue(value: unknown): boolean {
  return Boolean(value) && !isEmpty(value);
}

/** Negative, zero or positive; NaN when the two can't be ordered, which fails every comparison. */
function compare(a: unknown, b: unknown): number {
  if (isEmpty(a) || isEmpty(b)) return NaN;
  if (typeof a === "number" && typeof b === "number") return a - b;
  const [from, to] = [toMoment(a), toMoment(b)];
  if (from && to) return from.getTime() - to.getTime();
  // Beside a bare date, a moment counts as the day that it is written with.
  const [left, right] = [from ? plainText(a).slice(0, 10) : a, to ? plainText(b).slice(0, 10) : b];
  if (typeof left !== "string" || typeof right !== "string") return NaN;
  return Number(left > right) - Number(left < right);
}

function same(a: unknown, b: unknown): boolean {
  return isEqual(a, b) || (isEmpty(a) && isEmpty(b)) || compare(a, b) === 0;
}

function arithmetic(work: (a: number, b: number) => number): Binary {
  return (a, b) => (typeof a === "number" && typeof b === "number" ? tidy(work(a, b)) : undefined);
}

const decimalsOf = (value: number): number => String(value).split(".")[1]?.length ?? 0;

/** A sum has no more decimals than its terms; 100.1 - 100 would otherwise keep its noise. */
function add(a: number, b: number): number {
  if (`${a}${b}`.includes("e")) return a + b;
  return Number((a + b).toFixed(Math.max(decimalsOf(a), decimalsOf(b))));
}

const plus: Binary = (a, b) =>
  typeof a === "string" || typeof b === "string"
    ? plainText(a ?? "") + plainText(b ?? "")
    : arithmetic(add)(a, b);

export const binaryOperators = new Map<string, Binary>([
  ["==", same],
  ["===", same],
  ["!=", (a, b) => !same(a, b)],
  ["!==", (a, b) => !same(a, b)],
  ["<", (a, b) => compare(a, b) < 0],
  ["<=", (a, b) => compare(a, b) <= 0],
  [">", (a, b) => compare(a, b) > 0],
  [">=", (a, b) => compare(a, b) >= 0],
  ["+", plus],
  ["-", arithmetic((a, b) => add(a, -b))],
  ["*", arithmetic((a, b) => a * b)],
  ["/", arithmetic((a, b) => a / b)],
  ["%", arithmetic((a, b) => a % b)],
  ["&&", (a, b) => (isTrue(a) ? b : a)],
  ["||", (a, b) => (isTrue(a) ? a : b)],
  ["??", (a, b) => (isEmpty(a) ? b : a)],
]);

export const unaryOperators = new Map<string, (value: unknown) => unknown>([
  ["!", (value) => !isTrue(value)],
  ["-", (value) => (typeof value === "number" ? 0 - value : undefined)],
]);
