import { parseNumber } from "../../values/parseNumber.js";
import type { ScalarNode } from "../model/node.js";
import { builtInTypes } from "./builtInTypes.js";
import type { Parsed, TypeContext } from "./TypeDefinition.js";

/** Reads text that is not empty as a field's kind does. */
export function parseText(text: string, node: ScalarNode, context: TypeContext): Parsed {
  return builtInTypes[node.type].parse(text, node, { ...context, parseNumber });
}
