import { getOwn, isList, isPlainObject, setOwn } from "../../../values/objects.js";
import type { Slot } from "./Slot.js";

/** Puts back the undeclared keys, such as a record's id, that Zod strips from its output. */
export function keepUnknown(outer: Slot, output: unknown): unknown {
  const { children, passengers, payload, isLeaf } = outer.inner;
  if (output === payload || isLeaf) return output;
  if (isList(output) && isList(payload) && output.length === payload.length) {
    return output.map((item, index) => {
      const row = children[index];
      return row ? keepUnknown(row, item) : item;
    });
  }
  if (!isPlainObject(output) || !isPlainObject(payload)) return output;
  const whole = { ...output };
  for (const child of children) {
    const key = String(child.key);
    if (Object.hasOwn(output, key)) setOwn(whole, key, keepUnknown(child, output[key]));
  }
  for (const key of passengers) {
    if (!Object.hasOwn(output, key)) setOwn(whole, key, getOwn(payload, key));
  }
  return whole;
}
