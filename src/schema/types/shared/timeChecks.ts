import { toDay } from "../times.js";
import type { RuleError, TypeContext } from "../TypeDefinition.js";

export function outside<Value extends string | Date>(
  value: Value,
  [min, max]: (Value | undefined)[],
  show: (bound: Value) => string,
  { messages }: TypeContext,
): RuleError | undefined {
  if (min && value < min) return { rule: "minimum", message: messages.earliest(show(min)) };
  if (max && value > max) return { rule: "maximum", message: messages.latest(show(max)) };
  return undefined;
}

/** A value that is no text at all is for the `type` keyword to judge. */
export function misspelt(value: unknown, message: string): RuleError | undefined {
  return typeof value === "string" ? { rule: "format", message } : undefined;
}

export const isDayBound = (bound: unknown): boolean =>
  bound === "today" || toDay(bound) !== undefined;
