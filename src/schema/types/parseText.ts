import { parseDate } from "../../values/parseDate.js";
import { parseNumber } from "../../values/parseNumber.js";
import type { ScalarNode } from "../model/node.js";
import type { Parsed, TypeContext } from "./TypeDefinition.js";

/** Reads text that is not empty as a field's type does. */
export function parseText(text: string, node: ScalarNode, context: TypeContext): Parsed {
  const { app, parse } = node.definition;
  return (
    app?.parse(text, node, context) ?? parse(text, node, { ...context, parseDate, parseNumber })
  );
}
