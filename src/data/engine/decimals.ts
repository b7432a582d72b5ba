// SQL APIs send decimals and long integers as text, so that JSON can't round them.

const decimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A number, or the nearest one to a decimal that came as text. Anything else is `NaN`. */
export function numberOf(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return Number(value);
  return typeof value === "string" && decimal.test(value) ? Number(value) : NaN;
}

/** The most digits that a double always keeps. */
const safeDigits = 15;

/** A decimal that came as text as its number, unless that would lose a digit. The rest stays as it is. */
export function toExactNumber(value: unknown): unknown {
  if (typeof value !== "string") return value;
  const number = numberOf(value);
  if (!Number.isFinite(number)) return value;
  const digits = value.replace(/[eE].*|\D/g, "").replace(/^0+|0+$/g, "");
  return digits.length <= safeDigits ? number : value;
}
