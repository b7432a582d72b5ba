import type { ScalarNode } from "../../schema/model/node.js";
import { decimalOf } from "../../values/numbers.js";

/** A finer step only says that any number will do. */
const mostDecimals = 4;

/** As in `year`, `year_built` and `birthYear`. */
const yearName = /(?:^|[^a-zA-Z])(?:year|YEAR)(?![a-z])|Year(?![a-z])/;

/** How a column of numbers departs from the usual style, if it does. */
export function figureStyle(node: ScalarNode, name: string): Intl.NumberFormatOptions | undefined {
  if (!node.definition.isPlainNumber) return undefined;
  if (node.hints.currency) return undefined;
  if (node.whole) return yearName.test(name) ? { useGrouping: false } : undefined;
  // With as many decimals as the step has, 21.0 lines up under 27.4.
  const decimals = node.step === undefined ? 0 : -decimalOf(node.step).exponent;
  if (decimals < 1 || decimals > mostDecimals) return undefined;
  return { minimumFractionDigits: decimals };
}
