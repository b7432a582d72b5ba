import { sameItems } from "../../../base/equality.js";
import { isList } from "../../../base/objects.js";
import type { ListNode } from "../../../schema/model/node.js";
import { createChild, place, setChildren, type Pass } from "./Pass.js";
import { finishContainer } from "./projectContainer.js";
import { unknownNode } from "./projectObject.js";
import type { Slot } from "./Slot.js";

export function projectList(slot: Slot, node: ListNode, draft: unknown, pass: Pass): void {
  const values = isList(draft) ? draft : [];
  const fixed = node.prefix.length;
  const rows = Array.from({ length: Math.max(fixed, values.length) }, (_, index) => {
    const item = node.prefix[index] ?? node.item ?? unknownNode;
    const role = index < fixed ? "place" : "item";
    const row =
      slot.rows?.[index] ??
      createChild(slot, { role, node: item, key: index, parentDraft: draft }, pass);
    place(row, item, index, slot.name);
    row.role = role;
    row.key = index;
    row.isDemanded = role === "item" || index < node.minItems;
    pass.project(row, values[index]);
    return row;
  });
  slot.rows = rows;

  const content = rows.map((row) => row.payload);
  // A tuple may end early, but only where nothing follows.
  const shortest = Math.min(node.minItems, fixed);
  while (content.length <= fixed && content.length > shortest && content.at(-1) === undefined) {
    content.pop();
  }
  if (!isList(slot.content) || !sameItems(slot.content, content)) slot.content = content;
  setChildren(slot, rows);

  const items = rows.length - fixed;
  const seeded = isList(slot.seed) ? slot.seed.length - fixed : 0;
  const speaks = (items > 0 && items !== seeded) || rows.some((row) => row.speaks);
  finishContainer(slot, draft, speaks, pass);
}
