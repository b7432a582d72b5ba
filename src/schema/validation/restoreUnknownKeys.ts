import { isEqual } from "../../base/equality.js";
import { getOwn, isList, isPlainObject, setOwn } from "../../base/objects.js";
import { childOf, narrow } from "../model/children.js";
import type { Node } from "../model/node.js";

/** Whether two rows agree on every declared value that is no object or list. */
function isSameRow(node: Node | undefined, input: unknown, output: unknown): boolean {
  if (!isPlainObject(input) || !isPlainObject(output)) return false;
  return Object.entries(input).every(([key, value]) => {
    const isNested = isPlainObject(value) || isList(value);
    return isNested || isEqual(value, getOwn(output, key)) || !childOf(node, key);
  });
}

/** A transform may have sorted or filtered the rows, so they are matched by their content. */
function restoreMovedRows(list: Node, input: unknown[], output: unknown[]): unknown[] {
  const unclaimed = input.map((row, index) => ({ row, node: childOf(list, index) }));
  return output.map((item) => {
    const index = unclaimed.findIndex(({ row, node }) => isSameRow(node, row, item));
    const [match] = index < 0 ? [] : unclaimed.splice(index, 1);
    return match ? restoreUnknownKeys(match.node, match.row, item, true) : item;
  });
}

/** Puts back the undeclared keys, such as a record's id, that Zod strips from its output. */
export function restoreUnknownKeys(
  declared: Node | undefined,
  input: unknown,
  output: unknown,
  isInTransform = false,
): unknown {
  if (input === output || typeof output !== "object") return output;
  const node = narrow(declared, input);
  if (!node || node.kind === "scalar") return output;
  const isTransformed = isInTransform || Boolean(declared?.isTransformed ?? node.isTransformed);

  if (isList(input) && isList(output)) {
    if (isTransformed || input.length !== output.length)
      return restoreMovedRows(node, input, output);
    return output.map((item, index) =>
      restoreUnknownKeys(childOf(node, index), input[index], item),
    );
  }
  if (!isPlainObject(input) || !isPlainObject(output)) return output;
  const whole = { ...output };
  for (const [key, value] of Object.entries(input)) {
    if (!Object.hasOwn(output, key)) {
      if (!childOf(node, key)) setOwn(whole, key, value);
    } else if (typeof value === "object") {
      setOwn(whole, key, restoreUnknownKeys(childOf(node, key), value, output[key], isTransformed));
    }
  }
  return whole;
}
