import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import { fieldsOf } from "../../../schema/model/fields.js";
import type { Node } from "../../../schema/model/node.js";
import { findOption } from "../../../schema/types/choices.js";
import { fits } from "../../../schema/types/traits.js";
import { encodeKey, encodeValue, internalKey } from "./keys.js";
import { createChild } from "./Pass.js";
import { unknownNode } from "./projectObject.js";
import { noBranch } from "./projectUnion.js";
import type { Slot } from "./Slot.js";
import type { Tree } from "./Tree.js";

// Each edit changes the values and the slots together. The caller settles the tree afterwards.

function changeRows(tree: Tree, list: Slot, change: (rows: [Slot, unknown][]) => void): void {
  const values = tree.read(list.name);
  const rows = (list.rows ?? []).map((row, index): [Slot, unknown] => [
    row,
    isList(values) ? values[index] : undefined,
  ]);
  change(rows);
  list.rows = rows.map(([row]) => row);
  // Rows that the user has arranged are theirs, whatever default they began as.
  list.seed = undefined;
  tree.write(
    list.name,
    rows.map(([, value]) => value),
    true,
  );
}

/** Adds a row, empty or as a copy of a value. */
export function insertRow(tree: Tree, list: Slot, index: number, copy?: unknown): Slot {
  const node = (list.node.kind === "list" && list.node.item) || unknownNode;
  const birth = { role: "item", node, key: index, parentDraft: undefined } as const;
  const row = createChild(list, birth, tree.newPass());
  row.seed = undefined;
  changeRows(tree, list, (rows) => rows.splice(index, 0, [row, encodeValue(copy)]));
  return row;
}

export function removeRow(tree: Tree, list: Slot, index: number): void {
  changeRows(tree, list, (rows) => rows.splice(index, 1));
}

export function moveRow(tree: Tree, list: Slot, from: number, to: number): void {
  changeRows(tree, list, (rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
}

/** Adds an entry to a map. Given a key, it puts on show a value that was only passing through. */
export function addEntry(tree: Tree, map: Slot, key?: string): Slot {
  const birth = {
    role: "entry",
    node: unknownNode,
    key: key ?? "",
    parentDraft: undefined,
  } as const;
  const entry = createChild(map, birth, tree.newPass());
  if (key === undefined) Object.assign(entry, { loaded: undefined, isFresh: true, loadedKey: -1 });
  map.known?.set(key === undefined ? internalKey(entry.id) : encodeKey(key), entry);
  return entry;
}

export function removeEntry(tree: Tree, entry: Slot): void {
  entry.parent?.known?.delete(entry.heldAs);
  tree.write(entry.name, undefined, true);
}

function canTake(node: Node, value: unknown): boolean {
  if (node.kind !== "scalar") return fits(node, value);
  if (node.constant) return false;
  const isOffered =
    !node.options || node.multiple || value === undefined || findOption(node, value);
  return fits(node, value) && Boolean(isOffered);
}

/** What the new branch held when it was left, with the fields that both share as they are now. */
function carryOver(from: Slot | undefined, current: unknown, to: Node, stash: unknown): unknown {
  const fields = fieldsOf(to);
  if (!from || !isPlainObject(current) || fields.length === 0) return stash;
  const next = isPlainObject(stash) ? { ...stash } : {};
  const { known, passengers } = from.inner;
  for (const heldAs of passengers.map(encodeKey)) next[heldAs] = current[heldAs];
  for (const { key, node } of fields) {
    const heldAs = encodeKey(key);
    const before = known?.get(heldAs);
    const value = getOwn(current, heldAs);
    const isUsers = before && (before.speaks || before.seed === undefined);
    if (isUsers && canTake(node, value)) next[heldAs] = value;
  }
  return next;
}

export function pickBranch(tree: Tree, union: Slot, index: number): void {
  if (union.node.kind !== "union") return;
  const [from] = union.children;
  const current = tree.read(union.name);
  if (from) {
    from.stash = current;
    from.problem = undefined;
  }
  const to = union.node.branches[index]?.node;
  const stash = union.known?.get(index)?.stash ?? undefined;
  union.branch = index;
  union.isPicked = index !== noBranch;
  const next = to ? carryOver(from, current, to, stash) : clearedValue(union.node);
  const { discriminator } = union.node;
  const tag = to && fieldsOf(to).find(({ key }) => key === discriminator);
  // What was loaded may have had a tag that no branch knows.
  if (isPlainObject(next) && tag?.node.kind === "scalar" && tag.node.constant) {
    next[encodeKey(tag.key)] = encodeValue(tag.node.constant.value);
  }
  tree.write(union.name, next, true);
}

export function renameEntry(entry: Slot, key: string): void {
  entry.key = key;
}
