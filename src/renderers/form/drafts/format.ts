import { isEqual } from "../../../base/equality.js";
import { getOwn, isList, isPlainObject, setOwn } from "../../../base/objects.js";
import type { Node } from "../../../schema/model/node.js";
import type { Slot } from "../state/Slot.js";
import { childNode, isPrivate, rowPrint } from "./secrets.js";

export const draftVersion = 1;

/**
 * A draft holds the user's changes and leaves the rest to the record. So it never holds a loaded
 * secret, and what others have since changed in the record is not undone by it.
 */
type Saved =
  | "kept"
  | { value: unknown }
  | { date: string }
  /** `had` is every row that was loaded, so that one added since can be told from one removed. */
  | { rows: [saved: Saved, print?: number][]; had: number[] }
  | { changes: [key: string, saved: Saved, loadedKey?: string][] }
  | null;

function saveChanges(slot: Slot, payload: Record<string, unknown>, loaded: unknown): Saved {
  const unreadable = slot.children.filter(({ inner }) => inner.problem).map(({ key }) => key);
  const gone = Object.keys(isPlainObject(loaded) ? loaded : {}).filter(
    (key) => getOwn(payload, key) === undefined && !unreadable.includes(key),
  );
  const changes: [string, Saved, string?][] = gone.map((key) => [key, null]);
  // Undeclared keys that no record holds came from `defaultValues` or from a duplicated row.
  for (const key of slot.passengers) {
    if (getOwn(loaded, key) === undefined) changes.push([key, { value: payload[key] }]);
  }
  for (const child of slot.children) {
    const key = String(child.key);
    if (getOwn(payload, key) === undefined) continue;
    const saved = save(child);
    const isRenamed = child.loaded !== undefined && child.key !== child.loadedKey;
    if (isRenamed) changes.push([key, saved, String(child.loadedKey)]);
    else if (saved !== "kept") changes.push([key, saved]);
  }
  return { changes };
}

function saveRows({ children, node }: Slot, length: number, loaded: unknown): Saved {
  const had = (isList(loaded) ? loaded : []).map((row, index) => rowPrint(row, index, node));
  const rows = children
    .slice(0, length)
    .map((row): [Saved, number?] =>
      row.loaded === undefined ? [save(row)] : [save(row), had[Number(row.loadedKey)]],
    );
  return { rows, had };
}

export function save(outer: Slot): Saved {
  const slot = outer.inner;
  const { payload, loaded } = outer;
  if (slot.problem !== undefined) return "kept";
  if (payload === undefined) return null;
  // A computed value is worked out again, and may have been made from a secret.
  const isLeftOut =
    outer.computed ?? (slot.node.writeOnly || (slot.isLeaf && isPrivate(slot.node)));
  if (isLeftOut || isEqual(payload, loaded)) return "kept";
  if (!slot.isLeaf && isPlainObject(payload)) return saveChanges(slot, payload, loaded);
  if (!slot.isLeaf && isList(payload)) return saveRows(slot, payload.length, loaded);
  return payload instanceof Date ? { date: payload.toISOString() } : { value: payload };
}

function restoreRows(
  rows: unknown[],
  had: unknown[],
  base: unknown,
  node: Node | undefined,
): unknown[] {
  const unclaimed = (isList(base) ? base : []).map((row, index) => ({
    row,
    index,
    print: rowPrint(row, index, node),
  }));
  const list = rows.flatMap((entry, index) => {
    const [saved, print] = [getOwn(entry, 0), getOwn(entry, 1)];
    const at = unclaimed.findIndex((one) => one.print === print);
    const [match] = at < 0 ? [] : unclaimed.splice(at, 1);
    // The user left this row alone, and someone else has changed or removed it.
    if (saved === "kept" && print !== undefined && !match) return [];
    return [restore(saved, match?.row, childNode(node, index))];
  });
  for (const { row, index, print } of unclaimed) {
    if (!had.includes(print)) list.splice(index, 0, row);
  }
  return list;
}

/** @throws if `saved` is not what `save` gives. */
export function restore(saved: unknown, base: unknown, node: Node | undefined): unknown {
  if (saved === null) return undefined;
  if (saved === "kept") return base;
  const { date, rows, had, changes, value } = isPlainObject(saved) ? saved : {};
  if (value !== undefined) return value;
  if (typeof date === "string") return new Date(date);
  if (isList(rows) && isList(had)) return restoreRows(rows, had, base, node);
  if (!isList(changes)) throw new Error("The draft is damaged.");

  const object = isPlainObject(base) ? { ...base } : {};
  for (const change of changes) {
    const key = String(getOwn(change, 0));
    const loadedKey = getOwn(change, 2);
    const before = getOwn(base, typeof loadedKey === "string" ? loadedKey : key);
    setOwn(object, key, restore(getOwn(change, 1), before, childNode(node, key)));
  }
  return object;
}
