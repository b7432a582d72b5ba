import { getOwn, isList, isPlainObject, setOwn } from "../../base/objects.js";
import { childOf, narrow } from "../model/children.js";
import { CompiledModel } from "../model/CompiledModel.js";
import type { Model } from "../model/model.js";
import type { Node } from "../model/node.js";
import { matchRows } from "./rows/matchRows.js";
import { traceRows, type RowOrigins } from "./rows/traceRows.js";

interface Tracing {
  origins?: RowOrigins;
  /** A list was met whose rows a transform may have moved. */
  isNeeded: boolean;
}

function hasUnknownKeys(declared: Node | undefined, value: unknown): boolean {
  if (!isPlainObject(value) && !isList(value)) return false;
  const node = narrow(declared, value);
  if (!node || node.kind === "scalar") return false;
  return Object.entries(value).some(([key, inner]) => {
    const child = childOf(node, key);
    return !child || hasUnknownKeys(child, inner);
  });
}

/** The index in `input` of each row of `output`. No index is given twice. */
function sourcesOf(
  list: Node,
  input: unknown[],
  output: unknown[],
  isTransformed: boolean,
  tracing: Tracing,
): (number | undefined)[] {
  if (!isTransformed && input.length === output.length) {
    // Not every library tells of its transforms, and a refinement may sort in place.
    const matches = matchRows(list, input, output);
    return matches.includes(undefined) ? [...output.keys()] : matches;
  }
  tracing.isNeeded = true;
  const unclaimed = new Map(input.map((row, index) => [row, index]));
  const traced = (tracing.origins?.get(output) ?? []).map((row) => {
    const index = unclaimed.get(row);
    unclaimed.delete(row);
    return index;
  });
  return traced.some((index) => index !== undefined) ? traced : matchRows(list, input, output);
}

function restore(
  declared: Node | undefined,
  input: unknown,
  output: unknown,
  isInTransform: boolean,
  tracing: Tracing,
): unknown {
  if (input === output || typeof output !== "object") return output;
  const node = narrow(declared, input);
  if (!node || node.kind === "scalar") return output;
  const isTransformed = isInTransform || Boolean(declared?.isTransformed || node.isTransformed);

  if (isList(input) && isList(output)) {
    if (!hasUnknownKeys(node, input)) return output;
    const sources = sourcesOf(node, input, output, isTransformed, tracing);
    return output.map((row, place) => {
      const index = sources[place];
      if (index === undefined) return row;
      return restore(childOf(node, index), input[index], row, isTransformed, tracing);
    });
  }
  if (!isPlainObject(input) || !isPlainObject(output)) return output;
  const whole = { ...output };
  for (const [key, value] of Object.entries(input)) {
    if (!Object.hasOwn(output, key)) {
      if (!childOf(node, key)) setOwn(whole, key, value);
    } else if (typeof value === "object") {
      setOwn(
        whole,
        key,
        restore(childOf(node, key), value, getOwn(output, key), isTransformed, tracing),
      );
    }
  }
  return whole;
}

/**
 * Puts back the undeclared keys, such as a record's id, that Zod and the like strip from their
 * output. A row whose origin is in doubt gets none, since another row's id would overwrite that row.
 */
export async function restoreUnknownKeys(
  model: Model,
  input: unknown,
  output: unknown,
): Promise<unknown> {
  const tracing: Tracing = { isNeeded: false };
  const restored = restore(model.root, input, output, false, tracing);
  if (!tracing.isNeeded || !(model instanceof CompiledModel)) return restored;
  tracing.origins = await traceRows(model.parts.standard, input, output);
  return restore(model.root, input, output, false, tracing);
}
