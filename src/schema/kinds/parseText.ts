import { parseNumber } from "../../values/parseNumber.js";
import type { ScalarNode } from "../node.js";
import type { KindContext, Parsed } from "./Kind.js";
import { kinds } from "./kinds.js";

/** Reads text that is not empty as a field's kind does. */
export function parseText(text: string, node: ScalarNode, context: KindContext): Parsed {
  return kinds[node.type].parse(text, node, { ...context, parseNumber });
}
