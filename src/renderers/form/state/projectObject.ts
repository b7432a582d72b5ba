import { isEqual } from "../../../base/equality.js";
import { getOwn, isPlainObject, setOwn } from "../../../base/objects.js";
import type { Field, ObjectNode, ScalarNode } from "../../../schema/model/node.js";
import { decodeKey, decodeValue, encodeKey } from "./keys.js";
import { createChild, place, setChildren, type Pass } from "./Pass.js";
import { finishContainer } from "./projectContainer.js";
import { isRecursive } from "./seed.js";
import type { Role, Slot } from "./Slot.js";

/** Stands for a value of which the schema says nothing, or which it forbids. */
export const unknownNode: ScalarNode = {
  kind: "scalar",
  type: "textarea",
  valueType: "any",
  hints: {},
  multiple: false,
  whole: false,
  nullable: false,
  readOnly: false,
  writeOnly: false,
};

// Required objects within required objects can multiply. Past these limits they wait to be opened.
const maxOpenDepth = 6;
const maxOpenSlots = 20_000;

function isClosable(slot: Slot, node: ObjectNode, pass: Pass): boolean {
  const { role, depth, parent } = slot;
  if (role === "root" || role === "item" || role === "entry" || parent?.isPicked) return false;
  if (role === "branch" && parent?.role !== "field") return false;
  if (isRecursive(slot, node)) return true;
  if (depth < 2) return false;
  if (!slot.isRequired || node.nullable) return node.fields.length > 0;
  return !slot.isOpen && (depth > maxOpenDepth || pass.visited > maxOpenSlots);
}

const heldKeys = new WeakMap<ObjectNode, [Field, string][]>();

/** A node's fields in the order of its layout, each with its encoded key. */
function fieldsInOrder(node: ObjectNode): [Field, string][] {
  let fields = heldKeys.get(node);
  if (!fields) {
    const { layout, order = [] } = node.hints;
    const listed = [
      ...new Set([...(layout?.sections.flatMap((section) => section.fields) ?? []), ...order]),
    ];
    const ranks = new Map(listed.map((key, index) => [key, index]));
    const rank = ({ key }: Field): number => ranks.get(key) ?? ranks.get("*") ?? listed.length;
    const ordered =
      listed.length > 0 ? node.fields.toSorted((a, b) => rank(a) - rank(b)) : node.fields;
    fields = ordered.map((field) => [field, encodeKey(field.key)]);
    heldKeys.set(node, fields);
  }
  return fields;
}

function isShallowEqual(a: unknown, b: Record<string, unknown>): boolean {
  if (!isPlainObject(a)) return false;
  const keys = Object.keys(b);
  return Object.keys(a).length === keys.length && keys.every((key) => getOwn(a, key) === b[key]);
}

/** Sorts the keys that are no fields into those to show and those to pass through. */
function adoptOtherKeys(slot: Slot, node: ObjectNode, draft: unknown, pass: Pass): string[] {
  const passengers: string[] = [];
  for (const heldAs of isPlainObject(draft) ? Object.keys(draft) : []) {
    if (slot.known?.has(heldAs) || getOwn(draft, heldAs) === undefined) continue;
    const key = decodeKey(heldAs);
    const spare = node.dormant(key)?.node;
    const child = spare ?? node.entry(key);
    if (!child) passengers.push(key);
    else {
      const role: Role = spare ? "spare" : "entry";
      slot.known?.set(
        heldAs,
        createChild(slot, { role, node: child, key, parentDraft: draft }, pass),
      );
    }
  }
  return passengers;
}

/** Projects spare fields and map entries, and flags an entry whose name is missing or taken. */
function projectOthers(
  slot: Slot,
  node: ObjectNode,
  draft: unknown,
  active: Slot[],
  pass: Pass,
): void {
  const declared = new Set(active);
  const others = [...(slot.known ?? [])].filter(
    ([, child]) => child.firstRole !== "field" && !declared.has(child),
  );
  if (others.length === 0) return;
  const taken = new Set<unknown>([...active.map((child) => child.key), ...slot.passengers]);
  // A name belongs to the entry that was loaded with it, wherever that stands.
  const isUnrenamed = ([heldAs, child]: [unknown, Slot]): boolean =>
    heldAs === encodeKey(String(child.key));
  for (const [, child] of others.filter(isUnrenamed)) taken.add(child.key);

  for (const [heldAs, child] of others) {
    const key = String(child.key);
    child.role = child.firstRole;
    const spare = child.role === "spare" ? node.dormant(key) : undefined;
    place(child, spare?.node ?? node.entry(key) ?? unknownNode, heldAs, slot.name);
    child.label = spare?.label ?? key;
    child.index = active.length;
    child.isDemanded = child.role === "entry";
    pass.project(child, getOwn(draft, heldAs));
    child.keyProblem = undefined;
    if (!isUnrenamed([heldAs, child])) {
      if (key === "") child.keyProblem = "missing";
      else if (taken.has(key)) child.keyProblem = "taken";
      taken.add(key);
    }
    active.push(child);
  }
}

/** The object, with its keys in the order that they were loaded in and new ones after. */
function assemble(slot: Slot, draft: unknown, active: readonly Slot[]): Record<string, unknown> {
  const content: Record<string, unknown> = {};
  const put = (child: Slot): void => {
    if (child.payload === undefined || child.keyProblem) return;
    setOwn(content, String(child.key), child.payload);
  };
  if (isPlainObject(slot.loaded)) {
    const byLoadedKey = new Map(active.map((child) => [child.loadedKey, child]));
    for (const key of Object.keys(slot.loaded)) {
      const child = byLoadedKey.get(key);
      if (child) put(child);
      else if (slot.passengers.includes(key)) setOwn(content, key, undefined);
    }
  }
  active.forEach(put);
  for (const key of slot.passengers) {
    const value = decodeValue(getOwn(draft, encodeKey(key)));
    const before = getOwn(slot.content ?? slot.loaded, key);
    setOwn(content, key, isEqual(value, before) ? before : value);
  }
  return content;
}

function projectMembers(slot: Slot, node: ObjectNode, draft: unknown, pass: Pass): Slot[] {
  const known = (slot.known ??= new Map<string | number, Slot>());
  const active: Slot[] = [];
  for (const [field, heldAs] of fieldsInOrder(node)) {
    let child = known.get(heldAs);
    if (!child) {
      const { key } = field;
      child = createChild(slot, { role: "field", node: field.node, key, parentDraft: draft }, pass);
      known.set(heldAs, child);
    }
    place(child, field.node, heldAs, slot.name);
    child.role = "field";
    child.key = field.key;
    child.label = field.label;
    child.index = active.length;
    child.isDemanded = field.required;
    pass.project(child, getOwn(draft, heldAs));
    active.push(child);
  }
  // A field that a condition has since taken away stays known, and so is neither shown nor sent.
  slot.passengers = adoptOtherKeys(slot, node, draft, pass);
  if (known.size > active.length) projectOthers(slot, node, draft, active, pass);
  return active;
}

/** After an edit of one input, the members are as they were. */
function projectAgain(slot: Slot, draft: unknown, pass: Pass): readonly Slot[] {
  for (const child of slot.members) {
    if (pass.only?.has(child)) pass.project(child, getOwn(draft, child.heldAs));
  }
  return slot.members;
}

export function projectObject(slot: Slot, node: ObjectNode, draft: unknown, pass: Pass): void {
  slot.isClosable = isClosable(slot, node, pass);
  slot.isOpen ||= !slot.isClosable || isPlainObject(draft);
  if (!slot.isOpen) {
    setChildren(slot);
    slot.content = undefined;
    slot.payload =
      draft === null || (node.nullable && slot.isRequired && slot.isFresh) ? null : undefined;
    slot.speaks = draft === null && slot.loaded === null;
    return;
  }

  const active = pass.only
    ? projectAgain(slot, draft, pass)
    : projectMembers(slot, node, draft, pass);
  slot.members = active;
  const content = assemble(slot, draft, active);
  if (!isShallowEqual(slot.content, content)) slot.content = content;
  if (!pass.only)
    setChildren(
      slot,
      active.filter((child) => !child.isHidden),
    );
  const isOwnEntry = (child: Slot): boolean =>
    child.role === "entry" && child.key !== "" && child.seed === undefined;
  const speaks =
    slot.passengers.some((key) => getOwn(slot.seed, key) === undefined) ||
    active.some((child) => child.speaks || isOwnEntry(child));
  finishContainer(slot, draft, speaks, pass);
}
