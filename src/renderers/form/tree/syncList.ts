import { sameItems } from "../../../base/equality.js";
import { getOwn, isList } from "../../../base/objects.js";
import type { ListNode } from "../../../schema/model/node.js";
import { listContent } from "../payload/content.js";
import type { FieldState } from "./FieldState.js";
import {
  createChild,
  finishContainer,
  placeChild,
  setChildren,
  type SyncContext,
} from "./SyncContext.js";
import { unknownNode } from "./unknownNode.js";

/** Works out which rows a list has, and syncs each. */
function syncRows(
  field: FieldState,
  node: ListNode,
  formValue: unknown,
  context: SyncContext,
): FieldState[] {
  const { synced } = field;
  const values = isList(formValue) ? formValue : [];
  const fixed = node.prefix.length;
  return Array.from({ length: Math.max(fixed, values.length) }, (_, index) => {
    const item = node.prefix[index] ?? node.item ?? unknownNode;
    const role = index < fixed ? "tupleItem" : "row";
    const row =
      synced.rows?.[index] ??
      createChild(field, { role, node: item, key: index, parentValue: formValue }, context);
    placeChild(row, item, index, field.name);
    row.position.role = role;
    row.position.key = index;
    row.position.isRequired = role === "row" || index < node.minItems;
    context.syncChild(row, values[index]);
    return row;
  });
}

export function syncList(
  field: FieldState,
  node: ListNode,
  formValue: unknown,
  context: SyncContext,
): void {
  const { synced, origin } = field;
  const fixed = node.prefix.length;
  const length = Math.max(fixed, isList(formValue) ? formValue.length : 0);
  if (context.only && synced.rows?.length === length) {
    // After an edit of one input, the rows are as they were. A late edit may be of one that left.
    for (const row of context.only.childrenOf(field)) {
      if (synced.rows[Number(row.key)] === row) context.syncChild(row, getOwn(formValue, row.key));
    }
  } else {
    synced.rows = syncRows(field, node, formValue, context);
    setChildren(field, synced.rows);
  }
  const { rows } = synced;

  const content = listContent(
    rows.map((row) => row.payload),
    node,
  );
  if (!isList(synced.content) || !sameItems(synced.content, content)) synced.content = content;

  const rowCount = rows.length - fixed;
  const defaultRowCount = isList(origin.appliedDefault) ? origin.appliedDefault.length - fixed : 0;
  const hasUserContent =
    (rowCount > 0 && rowCount !== defaultRowCount) || rows.some((row) => row.synced.hasUserValue);
  finishContainer(field, formValue, hasUserContent, context);
}
