import { getOwn, isEqual, isList, isPlainObject, setOwn } from "../../../values/objects.js";
import type { Slot } from "./Slot.js";

function hasContentOf(item: unknown, { payload, inner }: Slot): boolean {
  if (!isPlainObject(item) || inner.isLeaf) return false;
  return inner.children.every(
    ({ key, isLeaf }) => !isLeaf || isEqual(getOwn(item, key), getOwn(payload, key)),
  );
}

/** A transform may have sorted or filtered the rows, so below one a row is known by its content. */
function keepInRows(rows: readonly Slot[], output: unknown[], isTransformed: boolean): unknown[] {
  const unclaimed = [...rows];
  return output.map((item, index) => {
    const at = isTransformed ? unclaimed.findIndex((one) => hasContentOf(item, one)) : -1;
    const [matched] = at < 0 ? [] : unclaimed.splice(at, 1);
    const row = isTransformed ? matched : rows[index];
    return row ? keepUnknown(row, item, isTransformed) : item;
  });
}

/** Puts back the undeclared keys, such as a record's id, that Zod strips from its output. */
export function keepUnknown(outer: Slot, output: unknown, isBelowTransform = false): unknown {
  const { children, passengers, payload, isLeaf, node } = outer.inner;
  if (output === payload || isLeaf) return output;
  const isTransformed = isBelowTransform || node.isTransformed === true;
  if (isList(output) && isList(payload)) return keepInRows(children, output, isTransformed);
  if (!isPlainObject(output) || !isPlainObject(payload)) return output;
  const whole = { ...output };
  for (const child of children) {
    const key = String(child.key);
    if (Object.hasOwn(output, key))
      setOwn(whole, key, keepUnknown(child, output[key], isTransformed));
  }
  for (const key of passengers) {
    if (!Object.hasOwn(output, key)) setOwn(whole, key, getOwn(payload, key));
  }
  return whole;
}
