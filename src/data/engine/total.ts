import type { TotalKind } from "../query.js";
import { numberOf } from "./decimals.js";
import type { Reader } from "./reader.js";
import type { Matches } from "./rowList.js";
import { isEmptyValue } from "./sortKey.js";
import { isPause, type Work } from "./work.js";

/** Undefined where there is no number to read. */
export function* totalOf(
  rows: readonly unknown[],
  matches: Matches,
  read: Reader,
  kind: TotalKind,
): Work<number | undefined> {
  let filled = 0;
  let numbers = 0;
  let sum = 0;
  // Kahan's summation: what rounding took from the sum so far. A million cents then add up exactly.
  let lost = 0;
  let min = Infinity;
  let max = -Infinity;

  const length = matches?.length ?? rows.length;
  for (let position = 0; position < length; position++) {
    if (isPause(position)) yield;
    const held = read(rows[matches?.[position] ?? position]);
    if (isEmptyValue(held)) continue;
    filled++;
    const value = numberOf(held);
    if (!Number.isFinite(value)) continue;
    numbers++;
    const addend = value - lost;
    const next = sum + addend;
    lost = next - sum - addend;
    sum = next;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  if (kind === "count") return filled;
  if (numbers === 0) return undefined;
  const tidySum = Number.isInteger(sum) ? sum : Number(sum.toPrecision(15));
  return { sum: tidySum, average: tidySum / numbers, min, max }[kind];
}
