import { isEqual } from "../../../base/equality.js";
import { isList } from "../../../base/objects.js";
import { isEmpty } from "../../../schema/expressions/functions.js";
import { mayImply, type Pass } from "./Pass.js";
import type { Slot } from "./Slot.js";

function silentPayload(slot: Slot, draft: unknown, pass: Pass): unknown {
  const { content, loaded, seed, node, role } = slot;
  if (role === "root") return content;
  const wasNull = loaded === null || seed === null || draft === null;
  if (wasNull && !slot.parent?.isPicked && (node.nullable || !pass.hasEdits)) return null;
  if (draft !== undefined && loaded !== undefined && isEqual(content, loaded)) return content;
  if (seed !== undefined && (!isEmpty(content) || isEqual(content, seed))) return content;
  // Left out, a list that was emptied would be read as its default.
  if (isList(draft) && pass.hasEdits && !isEmpty(node.default)) return content;
  const isExpected = mayImply(slot, pass) || (slot.isRequired && loaded !== undefined);
  if (node.nullable && role === "field" && (loaded !== undefined || isExpected)) return null;
  return isExpected ? content : undefined;
}

/** Decides whether an object or a list is sent, left out or null, once its content is known. */
export function finishContainer(slot: Slot, draft: unknown, speaks: boolean, pass: Pass): void {
  slot.payload = speaks ? slot.content : silentPayload(slot, draft, pass);
  slot.speaks = speaks || (slot.loaded !== undefined && isEqual(slot.payload, slot.loaded));
}
