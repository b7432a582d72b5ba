import { sameItems } from "../../../base/equality.js";
import { getOwn } from "../../../base/objects.js";
import type { Node } from "../../../schema/model/node.js";
import { joinName } from "./keys.js";
import { noChildren, Slot, type Role } from "./Slot.js";

/** One walk over the form's values, which brings the slots up to date and gives the payload. */
export interface Pass {
  /** A record or a schema is being loaded, as against the user's edit being followed. */
  isLoading: boolean;
  /** The values were given whole, so a key that they lack is meant to be absent. */
  isComplete: boolean;
  hasEdits: boolean;
  /** Undefined for the browser's own. */
  timezone: string | undefined;
  hasWidget: (name: string) => boolean;
  nextId: () => number;
  /** Projects a child from its value in react-hook-form. */
  project: (slot: Slot, draft: unknown) => void;
  /** When set, only these slots can have changed, and the others are passed over. */
  only?: Set<Slot>;
  /** How many slots have been visited. */
  visited: number;
  /** Values to put into react-hook-form once the walk is over. */
  writes: [name: string, value: unknown][];
  /** The slots that have expressions or conditions. */
  logical: Slot[];
}

interface Birth {
  role: Role;
  node: Node;
  key: string | number;
  /** The parent's value in react-hook-form. */
  parentDraft: unknown;
}

export function createChild(parent: Slot, birth: Birth, pass: Pass): Slot {
  const { role, node, key, parentDraft } = birth;
  const child = new Slot(pass.nextId(), role, node, parent);
  const isAddedRow = role === "item" && !pass.isLoading && parent.rows !== undefined;
  child.key = key;
  child.loadedKey = key;
  child.loaded = isAddedRow ? undefined : getOwn(parent.loaded, key);
  child.seed = getOwn(parent.seed, key);
  const hasRecord = typeof parent.loaded === "object" && parent.loaded !== null;
  child.isFresh = child.loaded === undefined && (!hasRecord || !pass.isLoading);
  child.wantsSeed = child.isFresh && !(pass.isComplete && parentDraft !== undefined);
  return child;
}

export function place(child: Slot, node: Node, heldAs: string | number, parentName: string): void {
  if (child.declared !== node) {
    child.declared = node;
    child.shape = undefined;
  }
  child.heldAs = heldAs;
  child.name = joinName(parentName, heldAs);
}

/** Keeps the same array while its members are the same, so that nothing renders again. */
export function setChildren(slot: Slot, children: readonly Slot[] = noChildren): void {
  if (!sameItems(slot.children, children)) slot.children = children;
}

/** Whether a required value that nobody gave may stand as its empty form: `false`, `[]` or `{}`. */
export function mayImply(slot: Slot, pass: Pass): boolean {
  return slot.isRequired && (slot.isFresh || pass.hasEdits);
}
