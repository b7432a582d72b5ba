import { getOwn } from "../../values/objects.js";
import type { KindContext } from "../kinds/Kind.js";
import type { Finding } from "../model.js";
import type { Node } from "../node.js";
import { pathToName, type Path } from "../path.js";
import type { Inspection, PlacedFault } from "./inspect.js";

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

/** Joins the schema's faults with the hints': one finding a rule and place, in custom words. */
export async function gather(
  fromSchema: readonly PlacedFault[],
  { faults, hidden, worded }: Inspection,
  context: KindContext,
): Promise<Finding[]> {
  const settled = await Promise.all(faults.map(async (fault) => fault));
  const fromHints = settled.filter((fault) => fault !== undefined);
  const findings = new Map<string, Finding>();
  const explained = new Set<string>();
  const hinted = new Set(fromHints.map(({ path }) => pathToName(path)));

  const add = ({ path, rule, message: usual }: PlacedFault, isFromHint: boolean): void => {
    const name = pathToName(path);
    if (isHidden(path, hidden)) return;
    // A kind puts its own pattern or format into better words than the keyword can.
    const isShape = rule === "pattern" || rule === "format";
    if (isShape && !isFromHint && explained.has(name)) return;
    if (rule === "invalid" && hinted.has(name)) return;
    if (isShape) explained.add(name);
    const node = worded.get(name);
    const custom = node && customMessage(node, rule);
    const message = custom === undefined ? usual : context.translate(custom);
    const key = `${name}\n${message}`;
    if (!findings.has(key)) findings.set(key, { name, path, rule, message });
  };

  // What a schema's author worded, or a missing value, is told before any other fault of a field.
  const isFirst = ({ rule }: PlacedFault): boolean => rule === "required" || rule === "custom";
  for (const fault of fromSchema.filter(isFirst)) add(fault, false);
  for (const fault of fromHints.filter(({ rule }) => rule !== "rules")) add(fault, true);
  for (const fault of fromSchema) add(fault, false);
  for (const fault of fromHints) add(fault, true);
  return [...findings.values()];
}
