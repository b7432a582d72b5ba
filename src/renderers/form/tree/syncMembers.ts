import { getOwn, isPlainObject } from "../../../base/objects.js";
import type { Field, ObjectNode } from "../../../schema/model/node.js";
import { decodeKey, encodeKey } from "../payload/keys.js";
import type { FieldState } from "./FieldState.js";
import { createChild, placeChild, type SyncContext } from "./SyncContext.js";
import { unknownNode } from "./unknownNode.js";

interface OrderedField {
  field: Field;
  formKey: string;
}

const orderedFields = new WeakMap<ObjectNode, OrderedField[]>();

/** A node's fields in the order of its `layout` and `order` hints, each with its escaped key. */
function fieldsInOrder(node: ObjectNode): OrderedField[] {
  let fields = orderedFields.get(node);
  if (!fields) {
    const { layout, order = [] } = node.hints;
    const inSections = layout?.sections.flatMap((section) => section.fields) ?? [];
    const ranks = new Map(
      [...new Set([...inSections, ...order])].map((key, index) => [key, index]),
    );
    const rank = ({ key }: Field): number => ranks.get(key) ?? ranks.get("*") ?? ranks.size;
    const ordered =
      ranks.size > 0 ? node.fields.toSorted((a, b) => rank(a) - rank(b)) : node.fields;
    fields = ordered.map((field) => ({ field, formKey: encodeKey(field.key) }));
    orderedFields.set(node, fields);
  }
  return fields;
}

/** Makes fields of the value's other keys where the schema describes them, and gives the rest. */
function sortOtherKeys(
  parent: FieldState,
  node: ObjectNode,
  formValue: unknown,
  context: SyncContext,
): string[] {
  const { known } = parent.synced;
  const unknownKeys: string[] = [];
  for (const formKey of isPlainObject(formValue) ? Object.keys(formValue) : []) {
    if (known?.has(formKey) || getOwn(formValue, formKey) === undefined) continue;
    const key = decodeKey(formKey);
    const inactive = node.dormant(key)?.node;
    const child = inactive ?? node.entry(key);
    const role = inactive ? "inactive" : "entry";
    if (!child) unknownKeys.push(key);
    else
      known?.set(
        formKey,
        createChild(parent, { role, node: child, key, parentValue: formValue }, context),
      );
  }
  return unknownKeys;
}

/** Adds inactive fields and map entries to `members`, and flags an entry whose name is missing or taken. */
function syncOthers(
  parent: FieldState,
  node: ObjectNode,
  formValue: unknown,
  members: FieldState[],
  context: SyncContext,
): void {
  const declared = new Set(members);
  const others = [...(parent.synced.known ?? [])].filter(
    ([, child]) => child.position.firstRole !== "property" && !declared.has(child),
  );
  if (others.length === 0) return;
  const taken = new Set<unknown>([
    ...members.map((child) => child.key),
    ...parent.synced.unknownKeys,
  ]);
  // A name belongs to the entry that was loaded with it, wherever that stands.
  const isRenamed = (formKey: unknown, child: FieldState): boolean =>
    formKey !== encodeKey(String(child.key));
  for (const [formKey, child] of others) if (!isRenamed(formKey, child)) taken.add(child.key);

  for (const [formKey, child] of others) {
    const { position, synced } = child;
    const key = String(child.key);
    position.role = position.firstRole;
    const inactive = child.role === "inactive" ? node.dormant(key) : undefined;
    placeChild(child, inactive?.node ?? node.entry(key) ?? unknownNode, formKey, parent.name);
    position.label = inactive?.label ?? key;
    position.index = members.length;
    position.isRequired = child.role === "entry";
    context.syncChild(child, getOwn(formValue, formKey));
    synced.keyError = undefined;
    if (isRenamed(formKey, child)) {
      if (key === "") synced.keyError = "missing";
      else if (taken.has(key)) synced.keyError = "taken";
      taken.add(key);
    }
    members.push(child);
  }
}

/** Works out which children an object has, and syncs each. Hidden ones are included. */
export function syncMembers(
  parent: FieldState,
  node: ObjectNode,
  formValue: unknown,
  context: SyncContext,
): FieldState[] {
  const known = (parent.synced.known ??= new Map<string | number, FieldState>());
  const members: FieldState[] = [];
  for (const { field, formKey } of fieldsInOrder(node)) {
    const { key, label, required, node: declared } = field;
    let child = known.get(formKey);
    if (!child) {
      child = createChild(
        parent,
        { role: "property", node: declared, key, parentValue: formValue },
        context,
      );
      known.set(formKey, child);
    }
    placeChild(child, declared, formKey, parent.name);
    const { position } = child;
    position.role = "property";
    position.key = key;
    position.label = label;
    position.index = members.length;
    position.isRequired = required;
    context.syncChild(child, getOwn(formValue, formKey));
    members.push(child);
  }
  // A field that a condition has since taken away stays known, and so is neither shown nor sent.
  parent.synced.unknownKeys = sortOtherKeys(parent, node, formValue, context);
  if (known.size > members.length) syncOthers(parent, node, formValue, members, context);
  return members;
}
