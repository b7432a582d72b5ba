import { isEqual } from "../../../base/equality.js";
import { getOwn, isPlainObject, setOwn } from "../../../base/objects.js";
import type { ObjectNode } from "../../../schema/model/node.js";
import { closedObjectPayload } from "../payload/containerPayload.js";
import { objectContent, type Member } from "../payload/content.js";
import { decodeValue, encodeKey } from "../payload/keys.js";
import { isRecursive } from "./applyDefault.js";
import type { FieldState } from "./FieldState.js";
import {
  finishContainer,
  payloadInput,
  setChildren,
  setPayload,
  type SyncContext,
} from "./SyncContext.js";
import { syncMembers } from "./syncMembers.js";

// Required objects within required objects can multiply. Past these limits they start closed.
const maxOpenDepth = 6;
const maxOpenFields = 20_000;

/** Whether the object is an "Add" button until it is opened or has a value. */
function isClosable(field: FieldState, node: ObjectNode, context: SyncContext): boolean {
  const { role, depth, parent } = field;
  if (role === "root" || role === "row" || role === "entry") return false;
  if (parent?.interaction.isBranchPicked) return false;
  if (role === "branch" && parent?.role !== "property") return false;
  if (isRecursive(field, node)) return true;
  if (depth < 2) return false;
  if (!field.isRequired || node.nullable) return node.fields.length > 0;
  return !field.interaction.isOpen && (depth > maxOpenDepth || context.visited > maxOpenFields);
}

function isShallowEqual(a: unknown, b: Record<string, unknown>): boolean {
  if (!isPlainObject(a)) return false;
  const keys = Object.keys(b);
  return Object.keys(a).length === keys.length && keys.every((key) => getOwn(a, key) === b[key]);
}

function contentOf({ synced, origin }: FieldState, formValue: unknown): unknown {
  const members = synced.members.map((child): Member => ({
    key: String(child.key),
    loadedKey: child.origin.loadedKey,
    payload: child.synced.keyError ? undefined : child.payload,
  }));
  for (const key of synced.unknownKeys) {
    const value = decodeValue(getOwn(formValue, encodeKey(key)));
    const before = getOwn(synced.content ?? origin.loaded, key);
    members.push({ key, loadedKey: key, payload: isEqual(value, before) ? before : value });
  }
  const content = objectContent(members, origin.loaded);
  return isShallowEqual(synced.content, content) ? synced.content : content;
}

/** The content with some members' new payloads. Undefined if a key comes or goes, as keys have an order. */
function patchedContent({ synced }: FieldState, affected: readonly FieldState[]): unknown {
  const { content, members } = synced;
  if (!isPlainObject(content)) return undefined;
  let patched = content;
  for (const child of affected) {
    if (members[child.position.index] !== child || child.synced.keyError) continue;
    const before = getOwn(content, child.key);
    if (before === child.payload) continue;
    if (before === undefined || child.payload === undefined) return undefined;
    if (patched === content) patched = { ...content };
    setOwn(patched, String(child.key), child.payload);
  }
  return patched;
}

function isUsersEntry({ role, key, origin }: FieldState): boolean {
  return role === "entry" && key !== "" && origin.appliedDefault === undefined;
}

export function syncObject(
  field: FieldState,
  node: ObjectNode,
  formValue: unknown,
  context: SyncContext,
): void {
  const { synced, interaction, origin } = field;
  synced.isClosable = isClosable(field, node, context);
  interaction.isOpen ||= !synced.isClosable || isPlainObject(formValue);
  if (!interaction.isOpen) {
    setChildren(field);
    synced.content = undefined;
    return setPayload(field, closedObjectPayload(payloadInput(field, formValue, context)));
  }

  const affected = context.only?.childrenOf(field);
  if (affected) {
    // After an edit of one input, the members are as they were. A late edit may be of one that left.
    for (const child of affected) {
      const { index, formKey } = child.position;
      if (synced.members[index] === child) context.syncChild(child, getOwn(formValue, formKey));
    }
  } else {
    synced.members = syncMembers(field, node, formValue, context);
    setChildren(
      field,
      synced.members.filter((child) => !child.conditions.isHidden),
    );
  }
  synced.content = (affected && patchedContent(field, affected)) ?? contentOf(field, formValue);

  const hasUserContent =
    synced.unknownKeys.some((key) => getOwn(origin.appliedDefault, key) === undefined) ||
    synced.members.some((child) => child.synced.hasUserValue || isUsersEntry(child));
  finishContainer(field, formValue, hasUserContent, context);
}
