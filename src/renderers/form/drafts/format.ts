import { isEqual } from "../../../base/equality.js";
import { getOwn, isList, isPlainObject, setOwn } from "../../../base/objects.js";
import { childOf } from "../../../schema/model/children.js";
import type { Node } from "../../../schema/model/node.js";
import type { FieldState } from "../tree/FieldState.js";
import { isPrivate, rowHash } from "./secrets.js";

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
  | { rows: [saved: Saved, hash?: number][]; had: number[] }
  | { changes: [key: string, saved: Saved, loadedKey?: string][] }
  | null;

function saveChanges(field: FieldState, payload: Record<string, unknown>, loaded: unknown): Saved {
  const unreadable = field.children
    .filter(({ inner }) => inner.interaction.parseError)
    .map(({ key }) => key);
  const gone = Object.keys(isPlainObject(loaded) ? loaded : {}).filter(
    (key) => getOwn(payload, key) === undefined && !unreadable.includes(key),
  );
  const changes: [string, Saved, string?][] = gone.map((key) => [key, null]);
  // Undeclared keys that no record holds came from `defaultValues` or from a duplicated row.
  for (const key of field.synced.unknownKeys) {
    if (getOwn(loaded, key) === undefined) changes.push([key, { value: payload[key] }]);
  }
  for (const child of field.children) {
    const key = String(child.key);
    if (getOwn(payload, key) === undefined) continue;
    const saved = save(child);
    const { loaded: before, loadedKey } = child.origin;
    const isRenamed = before !== undefined && child.key !== loadedKey;
    if (isRenamed) changes.push([key, saved, String(loadedKey)]);
    else if (saved !== "kept") changes.push([key, saved]);
  }
  return { changes };
}

function saveRows({ children, node }: FieldState, length: number, loaded: unknown): Saved {
  const had = (isList(loaded) ? loaded : []).map((row, index) => rowHash(row, index, node));
  const rows = children
    .slice(0, length)
    .map((row): [Saved, number?] =>
      row.origin.loaded === undefined
        ? [save(row)]
        : [save(row), had[Number(row.origin.loadedKey)]],
    );
  return { rows, had };
}

export function save(outer: FieldState): Saved {
  const field = outer.inner;
  const { payload } = outer;
  const { loaded } = outer.origin;
  if (field.interaction.parseError !== undefined) return "kept";
  if (payload === undefined) return null;
  // A computed value is worked out again, and may have been made from a secret.
  const isLeftOut =
    outer.conditions.computed ?? (field.node.writeOnly || (field.isLeaf && isPrivate(field.node)));
  if (isLeftOut || isEqual(payload, loaded)) return "kept";
  if (!field.isLeaf && isPlainObject(payload)) return saveChanges(field, payload, loaded);
  if (!field.isLeaf && isList(payload)) return saveRows(field, payload.length, loaded);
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
    hash: rowHash(row, index, node),
  }));
  const list = rows.flatMap((entry, index) => {
    const [saved, hash] = [getOwn(entry, 0), getOwn(entry, 1)];
    const at = unclaimed.findIndex((one) => one.hash === hash);
    const [match] = at < 0 ? [] : unclaimed.splice(at, 1);
    // The user left this row alone, and someone else has changed or removed it.
    if (saved === "kept" && hash !== undefined && !match) return [];
    return [restore(saved, match?.row, childOf(node, index))];
  });
  for (const { row, index, hash } of unclaimed) {
    if (!had.includes(hash)) list.splice(index, 0, row);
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
    setOwn(object, key, restore(getOwn(change, 1), before, childOf(node, key)));
  }
  return object;
}
