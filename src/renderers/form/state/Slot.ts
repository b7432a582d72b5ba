import type { Path } from "../../../base/path.js";
import type { Scope } from "../../../schema/expressions/evaluate.js";
import type { Node } from "../../../schema/model/node.js";

/**
 * How a slot sits in its parent: a declared `field`, a `spare` one that only a loaded value keeps
 * on show, a map's `entry`, a tuple's `place`, a list's `item`, or a union's `branch`.
 */
export type Role = "root" | "field" | "spare" | "entry" | "place" | "item" | "branch";

/** All that a slot's component draws. It is replaced only when something in it has changed. */
export interface View {
  node: Node;
  key: string | number;
  /** The name in react-hook-form. */
  name: string;
  /** Set for a leaf only. */
  value: unknown;
  children: readonly Slot[];
  error: string | undefined;
  isKeyError: boolean;
  isRequired: boolean;
  isReadOnly: boolean;
  isValidated: boolean;
  isChecking: boolean;
  isLeaf: boolean;
  /** It fits on one line: an input, or a branch picker beside one. */
  isSimple: boolean;
  isRaw: boolean;
  isOpen: boolean;
  isClosable: boolean;
  branch: number;
  section: number;
  params: Record<string, unknown> | undefined;
}

export interface Check {
  value: unknown;
  cancel: () => void;
  /** Starts the check if it is still waiting, and resolves once it has an answer. */
  finish: () => Promise<void>;
  isPending: boolean;
  /** The check itself failed, so it is to be tried again. */
  hasFailed?: boolean;
  /** The whole form's value, if the check read it. Its answer holds for that value only. */
  basis?: unknown;
  message?: string;
}

/**
 * One position in the form. react-hook-form holds the values; a slot holds all else that belongs
 * to the position, and moves with its row.
 */
export class Slot {
  /** Its key in React, and the stem of its elements' ids. */
  id: number;
  readonly parent: Slot | undefined;
  readonly depth: number;
  role: Role;
  /** What a field goes back to being when the condition that declares it no longer holds. */
  readonly firstRole: Role;

  // Where it is. The parent sets these on each pass.
  declared: Node;
  key: string | number = "";
  /** The key under which react-hook-form holds the value. It outlasts a map entry's renaming. */
  heldAs: string | number = "";
  name = "";
  label = "";
  /** The position among the parent's fields, hidden ones included. */
  index = 0;
  isDemanded = false;

  // Where its value came from.
  loaded: unknown = undefined;
  loadedKey: string | number = "";
  /** No loaded record speaks for it, so the schema's defaults apply. */
  isFresh = false;
  wantsSeed = false;
  /** The default that was put here. While it stands, the user has said nothing. */
  seed: unknown = undefined;

  // What the user did.
  isOpen = false;
  isRaw = false;
  branch: number | undefined = undefined;
  isPicked = false;
  /** A branch's value while another is chosen. */
  stash: unknown = undefined;
  section = 0;
  /** It was on show when loaded, or has been edited. So if it is hidden now, the user hid it. */
  isInPlay = false;
  /** Why the text in the input is no value. */
  problem: string | undefined = undefined;
  keyProblem: "missing" | "taken" | undefined = undefined;
  showsProblem = false;

  // What the schema's logic made of it.
  node: Node;
  shape: Node | undefined = undefined;
  shapedFor: unknown = undefined;
  isHidden = false;
  isRequiredNow = false;
  isReadOnlyNow = false;
  computed: { value: unknown } | undefined = undefined;
  params: Record<string, unknown> | undefined = undefined;
  /** The choice that a change of `params` cleared, in case they change back. */
  outdated: { params: unknown; value: unknown } | undefined = undefined;
  memo: Map<string, { inputs: unknown[]; result: unknown }> | undefined = undefined;

  // What the last pass gave.
  isLeaf = false;
  isClosable = false;
  children: readonly Slot[] = noChildren;
  /** An object's children, with the hidden ones. */
  members: readonly Slot[] = noChildren;
  /** Every child that there has been, by the key that holds it. */
  known: Map<string | number, Slot> | undefined = undefined;
  rows: Slot[] | undefined = undefined;
  /** Keys that no slot stands for. They come back as they are. */
  passengers: readonly string[] = [];
  /** What is on show, before any rule on empty values. */
  content: unknown = undefined;
  payload: unknown = undefined;
  /** It holds something from the user or the record, and so keeps an optional parent in being. */
  speaks = false;

  // Validation.
  isValidated = false;
  error: string | undefined = undefined;
  serverError: string | undefined = undefined;
  check: Check | undefined = undefined;

  view: View | undefined = undefined;
  private listeners: Set<() => void> | undefined = undefined;

  constructor(id: number, role: Role, node: Node, parent?: Slot) {
    this.id = id;
    this.role = this.firstRole = role;
    this.declared = node;
    this.node = node;
    this.parent = parent;
    this.depth = parent ? parent.depth + Number(role !== "branch") : 0;
  }

  get isRequired(): boolean {
    return this.isDemanded || this.isRequiredNow;
  }

  get path(): Path {
    if (!this.parent) return [];
    return this.role === "branch" ? this.parent.path : [...this.parent.path, this.key];
  }

  /** The objects around this slot, as expressions see them. */
  get scope(): Scope | undefined {
    const { parent } = this;
    if (!parent) return undefined;
    return parent.node.kind === "object"
      ? { value: parent.content, parent: parent.scope }
      : parent.scope;
  }

  /** This slot and those above it, nearest first. */
  get lineage(): Slot[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** The slot that draws this one's value: itself, or its chosen branch. */
  get inner(): Slot {
    const [child] = this.children;
    return child?.role === "branch" ? child.inner : this;
  }

  /** Drops what it knows of its children, for when its value is replaced whole. */
  forgetChildren(): void {
    this.known = this.rows = this.branch = this.shape = this.shapedFor = this.problem = undefined;
    this.isRaw = this.isPicked = false;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    (this.listeners ??= new Set()).add(listener);
    return () => this.listeners?.delete(listener);
  };

  notify(): void {
    for (const listener of this.listeners ?? []) listener();
  }
}

export const noChildren: readonly Slot[] = [];

/** Visits the slots that are on show, in their order on the page. */
export function forEachSlot(slot: Slot, visit: (slot: Slot) => void): void {
  visit(slot);
  for (const child of slot.children) forEachSlot(child, visit);
}

const indexes = new WeakMap<readonly Slot[], Map<string, Slot>>();

function childAt({ children }: Slot, key: string): Slot | undefined {
  const known = indexes.get(children)?.get(key);
  if (known && String(known.key) === key && !known.keyProblem) return known;
  const named = children.filter((child) => !child.keyProblem);
  indexes.set(children, new Map(named.map((child) => [String(child.key), child])));
  return indexes.get(children)?.get(key);
}

/** The slot at a path or, failing that, the nearest above it, with the keys that are left over. */
export function findSlot(root: Slot, path: Path): [slot: Slot, rest: Path] {
  let slot = root;
  for (const [index, key] of path.entries()) {
    const child = childAt(slot.inner, String(key));
    if (!child) return [slot, path.slice(index)];
    slot = child;
  }
  return [slot, []];
}
