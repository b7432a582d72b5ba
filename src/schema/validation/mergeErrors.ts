import { getOwn } from "../../base/objects.js";
import { pathToName, type Path } from "../../base/path.js";
import type { FieldErrorWithRule } from "../model/model.js";
import type { Node } from "../model/node.js";
import type { TypeContext } from "../types/TypeDefinition.js";
import type { HintResults, RuleErrorAtPath } from "./checkHints.js";

/** The words of a field config under which a `message` may also be given. */
const shortNames: Record<string, string> = {
  minimum: "min",
  exclusiveMinimum: "min",
  minItems: "min",
  maximum: "max",
  exclusiveMaximum: "max",
  maxItems: "max",
  multipleOf: "step",
  enum: "options",
};

function customMessage({ hints: { message } }: Node, rule: string): string | undefined {
  if (rule === "rules") return undefined;
  if (typeof message === "string") return message;
  const text = getOwn(message, rule) ?? getOwn(message, shortNames[rule] ?? rule);
  return typeof text === "string" ? text : undefined;
}

function isHidden(path: Path, hidden: Set<string>): boolean {
  return hidden.size > 0 && path.some((_, end) => hidden.has(pathToName(path.slice(0, end + 1))));
}

/** Joins the schema's errors with the hints': one error a rule and place, in custom words. */
export async function mergeErrors(
  fromSchema: readonly RuleErrorAtPath[],
  { errors: hintErrors, hidden, worded }: HintResults,
  context: TypeContext,
): Promise<FieldErrorWithRule[]> {
  if (fromSchema.length === 0 && hintErrors.length === 0) return [];
  const settled = await Promise.all(hintErrors.map(async (error) => error));
  const fromHints = settled.filter((error) => error !== undefined);
  const errors = new Map<string, FieldErrorWithRule>();
  const explained = new Set<string>();
  const hinted = new Set(fromHints.map(({ path }) => pathToName(path)));

  const add = ({ path, rule, message: usual }: RuleErrorAtPath, isFromHint: boolean): void => {
    const name = pathToName(path);
    if (isHidden(path, hidden)) return;
    // A field type puts its own pattern or format into better words than the keyword can.
    const isShape = rule === "pattern" || rule === "format";
    if (isShape && !isFromHint && explained.has(name)) return;
    if (rule === "invalid" && hinted.has(name)) return;
    if (isShape) explained.add(name);
    const node = worded.get(name);
    const custom = node && customMessage(node, rule);
    const message = custom === undefined ? usual : context.translate(custom);
    const key = `${name}\n${message}`;
    if (!errors.has(key)) errors.set(key, { name, path, rule, message });
  };

  // What a schema's author worded, or a missing value, is told before any other error of a field.
  const isFirst = ({ rule }: RuleErrorAtPath): boolean => rule === "required" || rule === "custom";
  for (const error of fromSchema.filter(isFirst)) add(error, false);
  for (const error of fromHints.filter(({ rule }) => rule !== "rules")) add(error, true);
  for (const error of fromSchema) add(error, false);
  for (const error of fromHints) add(error, true);
  return [...errors.values()];
}
