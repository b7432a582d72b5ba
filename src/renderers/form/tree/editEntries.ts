import { encodeKey, internalKey } from "../payload/keys.js";
import type { FieldState } from "./FieldState.js";
import type { FieldTree } from "./FieldTree.js";
import { createChild } from "./SyncContext.js";
import { unknownNode } from "./unknownNode.js";

/** Adds an entry to a map. Given an unknown key of the value, it puts that key on screen. */
export function addEntry(tree: FieldTree, map: FieldState, key?: string): FieldState {
  const entry = createChild(
    map,
    { role: "entry", node: unknownNode, key: key ?? "" },
    tree.createContext(),
  );
  if (key === undefined)
    Object.assign(entry.origin, { loaded: undefined, isNew: true, loadedKey: -1 });
  map.synced.known?.set(key === undefined ? internalKey(entry.id) : encodeKey(key), entry);
  return entry;
}

export function removeEntry(tree: FieldTree, entry: FieldState): void {
  entry.parent?.synced.known?.delete(entry.position.formKey);
  tree.write(entry.name, undefined, true);
}

export function renameEntry(entry: FieldState, key: string): void {
  entry.position.key = key;
}
