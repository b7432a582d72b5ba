import { getOwn } from "../../../base/objects.js";
import { encodeValue } from "../payload/keys.js";
import type { FieldState } from "./FieldState.js";
import type { FieldTree } from "./FieldTree.js";
import { createChild } from "./SyncContext.js";
import { unknownNode } from "./unknownNode.js";

// Each edit changes the values and the fields together. The caller syncs the tree afterwards.

function changeRows(
  tree: FieldTree,
  list: FieldState,
  change: (rows: [FieldState, unknown][]) => void,
): void {
  const values = tree.read(list.name);
  const rows = (list.synced.rows ?? []).map((row, index): [FieldState, unknown] => [
    row,
    getOwn(values, index),
  ]);
  change(rows);
  list.synced.rows = rows.map(([row]) => row);
  // Rows that the user has arranged no longer count as a default.
  list.origin.appliedDefault = undefined;
  tree.write(
    list.name,
    rows.map(([, value]) => value),
    true,
  );
}

/** Adds a row, empty or as a copy of a value. */
export function insertRow(
  tree: FieldTree,
  list: FieldState,
  index: number,
  copy?: unknown,
): FieldState {
  const node = (list.node.kind === "list" && list.node.item) || unknownNode;
  const row = createChild(list, { role: "row", node, key: index }, tree.createContext());
  row.origin.appliedDefault = undefined;
  row.interaction.isCollapsed = false;
  changeRows(tree, list, (rows) => rows.splice(index, 0, [row, encodeValue(copy)]));
  return row;
}

export function removeRow(tree: FieldTree, list: FieldState, index: number): void {
  changeRows(tree, list, (rows) => rows.splice(index, 1));
}

export function moveRow(tree: FieldTree, list: FieldState, from: number, to: number): void {
  changeRows(tree, list, (rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
}
