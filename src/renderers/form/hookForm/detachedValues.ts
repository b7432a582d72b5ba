import { get, set } from "react-hook-form";
import type { Values } from "../tree/FieldTree.js";

/** Values in a plain object, for a tree that is not on screen yet. */
export function detachedValues(): Values {
  const values: Record<string, unknown> = {};
  return {
    all: () => values,
    get: (name) => get(values, name),
    set: (name, value) => set(values, name, value),
    setMany(writes) {
      for (const [name, value] of writes) set(values, name, value);
    },
  };
}
