import { isList, setOwn } from "../../../base/objects.js";
import { isHiddenField } from "../../../schema/types/traits.js";
import { isIdKey } from "../payload/isSameRecord.js";
import type { FieldState } from "./FieldState.js";

/** Whether a value may be what tells one row from another, which the user could not put right. */
function isIdentity({ node, key }: FieldState): boolean {
  const isGenerated = node.getDefault !== undefined && node.default === undefined;
  return node.readOnly || isGenerated || (isHiddenField(node) && isIdKey(String(key)));
}

/** A row's value for its duplicate: what the user could have typed, with no unknown keys, at any depth. */
export function copyRow({ inner: field }: FieldState): unknown {
  const { payload, children } = field;
  if (field.isLeaf || payload == null) return payload;
  if (isList(payload)) return children.slice(0, payload.length).map(copyRow);
  const copy: Record<string, unknown> = {};
  for (const child of children) {
    if (child.payload === undefined || child.synced.keyError || isIdentity(child)) continue;
    setOwn(copy, String(child.key), copyRow(child));
  }
  return copy;
}
