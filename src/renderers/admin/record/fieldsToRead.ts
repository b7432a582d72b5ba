import { getOwn, isPlainObject } from "../../../base/objects.js";
import { isSecretNode } from "../../../data/records/leaves.js";
import { narrow } from "../../../schema/model/children.js";
import type { Field, Node } from "../../../schema/model/node.js";
import { isHiddenField } from "../../../schema/types/traits.js";

/** The fields of an object that are worth showing: no secrets, and none that don't apply to it. */
export function fieldsToRead(declared: Node, value: unknown): Field[] {
  const branch = narrow(declared, value);
  const node = narrow(
    branch?.kind === "object" && branch.refine ? branch.refine(value) : branch,
    value,
  );
  if (node?.kind !== "object" || !isPlainObject(value)) return [];
  const known = new Set(node.fields.map(({ key }) => key));
  const entries = Object.keys(value).flatMap((key): Field[] => {
    const entry = known.has(key) ? undefined : (node.dormant(key)?.node ?? node.entry(key));
    return entry
      ? [{ key, label: node.dormant(key)?.label ?? key, required: false, node: entry }]
      : [];
  });
  return [...node.fields, ...entries].filter(({ key, node: child }) => {
    if (isSecretNode(child) || isHiddenField(child)) return false;
    return child.hints.visibleWhen === undefined || getOwn(value, key) !== undefined;
  });
}
