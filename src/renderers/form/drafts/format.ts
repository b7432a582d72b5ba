import { scalarFields } from "../../../schema/fields.js";
import { isSecret } from "../../../schema/kinds/kinds.js";
import type { Node } from "../../../schema/node.js";
import { valueAt, type Path } from "../../../schema/path.js";
import { getOwn, isEqual, isList, isPlainObject, setOwn } from "../../../values/objects.js";
import type { Slot } from "../state/Slot.js";

export const draftVersion = 1;

/**
 * A draft holds the user's changes and points into the record for the rest. So it never holds a
 * loaded secret, and what others have since changed in the record is not undone by it.
 */
export type Saved =
  | { kept: Path }
  | { value: unknown }
  | { date: string }
  | { list: Saved[] }
  | { changes: [key: string, Saved][]; from?: Path }
  | null;

function isPrivate(node: Node): boolean {
  if (node.kind === "scalar") return isSecret(node) || node.type === "file";
  if (node.kind === "list")
    return node.item?.kind !== "list" && node.item !== undefined && isPrivate(node.item);
  return node.writeOnly || scalarFields(node).some((field) => isPrivate(field.node));
}

function saveChanges(slot: Slot, payload: Record<string, unknown>): Saved {
  const changes: [string, Saved][] = [];
  const hasRecord = isPlainObject(slot.loaded) || slot.depth === 0;
  for (const key of isPlainObject(slot.loaded) ? Object.keys(slot.loaded) : []) {
    if (getOwn(payload, key) === undefined) changes.push([key, null]);
  }
  for (const child of slot.children) {
    const key = String(child.key);
    const isAsLoaded = child.key === child.loadedKey && isEqual(child.payload, child.loaded);
    if (!isAsLoaded && getOwn(payload, key) !== undefined) changes.push([key, save(child)]);
  }
  return { changes, from: hasRecord ? slot.origin : undefined };
}

export function save(outer: Slot): Saved {
  const slot = outer.inner;
  const { payload, loaded } = outer;
  const kept = loaded === undefined ? null : { kept: outer.origin };
  if (payload === undefined) return null;
  if (isEqual(payload, loaded)) return kept;
  if (slot.node.writeOnly || (slot.isLeaf && isPrivate(slot.node))) return kept;
  if (!slot.isLeaf && isPlainObject(payload)) return saveChanges(slot, payload);
  if (!slot.isLeaf && isList(payload))
    return { list: slot.children.slice(0, payload.length).map(save) };
  return payload instanceof Date ? { date: payload.toISOString() } : { value: payload };
}

/** @throws if `saved` is not what `save` gives. */
export function restore(saved: unknown, record: unknown): unknown {
  if (saved === null) return undefined;
  const at = (path: unknown): unknown =>
    isList(path) ? valueAt(record, path.map(String)) : undefined;
  if (isPlainObject(saved)) {
    const { kept, date, list, changes, from } = saved;
    if (kept) return at(kept);
    if ("value" in saved) return saved.value;
    if (typeof date === "string") return new Date(date);
    if (isList(list)) return list.map((item) => restore(item, record));
    if (isList(changes)) {
      const base = at(from);
      const object = isPlainObject(base) ? { ...base } : {};
      for (const change of changes) {
        setOwn(object, String(getOwn(change, 0)), restore(getOwn(change, 1), record));
      }
      return object;
    }
  }
  throw new Error("The draft is damaged.");
}
