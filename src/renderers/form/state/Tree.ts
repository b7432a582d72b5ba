import { get, set, type FieldValues, type UseFormReturn } from "react-hook-form";
import { isPlainObject } from "../../../base/objects.js";
import type { Node } from "../../../schema/model/node.js";
import { decide } from "./decide.js";
import { copyValue, encodeValue, internalKey } from "./keys.js";
import type { Pass } from "./Pass.js";
import { project } from "./project.js";
import { forEachSlot, Slot } from "./Slot.js";

export type Surroundings = Pick<Pass, "timezone" | "hasWidget" | "nextId">;

// Each pass settles one more link of a chain of expressions. Conditions that contradict each other
// never settle.
const maxPasses = 200;

function holdsObjects(node: Node, depth = 0): boolean {
  if (node.kind !== "union") return node.kind === "object";
  return depth < 3 && node.branches.every((branch) => holdsObjects(branch.node, depth + 1));
}

/** react-hook-form holds an object, so any other root value is held under a key. */
export function rootNameFor(node: Node, value: unknown): string {
  const isObject = holdsObjects(node) && (value === undefined || isPlainObject(value));
  return isObject ? "" : internalKey("value");
}

/** The slots of one loaded value, and the values behind them. */
export class Tree {
  readonly root: Slot;
  hasEdits = false;
  size = 0;
  /** True while the tree itself is writing to react-hook-form. */
  isWriting = false;

  private readonly surroundings: () => Surroundings;
  /** The values, until a form takes them over. */
  private readonly own: FieldValues = {};
  private form: UseFormReturn | undefined;
  /** The slots with expressions or conditions, as of the last whole pass. */
  private logical: readonly Slot[] = [];

  constructor(node: Node, loaded: unknown, start: unknown, surroundings: () => Surroundings) {
    this.surroundings = surroundings;
    const root = new Slot(surroundings().nextId(), "root", node);
    root.name = rootNameFor(node, start);
    root.loaded = loaded;
    root.isDemanded = true;
    root.isFresh = root.wantsSeed = loaded === undefined;
    this.root = root;
    if (start !== undefined) this.write(root.name, encodeValue(start));
  }

  get values(): FieldValues {
    return this.form?.getValues() ?? this.own;
  }

  /** From now on the values are those of the form, which must have been given `values`. */
  handOver(form: UseFormReturn): void {
    this.form = form;
  }

  /** Replaces what a form holds with these values. */
  takeOver(form: UseFormReturn): void {
    this.asOwnWrite(() => form.reset(this.own, { keepFieldsRef: true }));
    this.handOver(form);
  }

  read(name: string): unknown {
    const { values } = this;
    if (name !== "") return get(values, name);
    return this.root.wantsSeed && Object.keys(values).length === 0 ? undefined : values;
  }

  write(name: string, value: unknown, isEdit = false): void {
    if (name === "") {
      const next = isPlainObject(value) ? value : {};
      const keys = new Set([...Object.keys(this.values), ...Object.keys(next)]);
      for (const key of keys) this.write(key, next[key], isEdit);
    } else if (this.form) {
      const options = { shouldDirty: isEdit, shouldTouch: isEdit };
      this.asOwnWrite(() => this.form?.setValue(name, value, options));
    } else {
      set(this.own, name, value);
    }
  }

  /** A pass that has not begun, for making slots outside of one. */
  newPass(mode: Partial<Pick<Pass, "isLoading" | "isComplete">> = {}): Pass {
    const pass: Pass = {
      ...this.surroundings(),
      isLoading: false,
      isComplete: false,
      ...mode,
      hasEdits: this.hasEdits,
      project: (slot, draft) => project(slot, draft, pass),
      visited: 0,
      writes: [],
      logical: [],
    };
    return pass;
  }

  /**
   * Projects the values and applies the schema's logic, in turn, until neither changes anything.
   * Told of the one input that was edited, it looks only at what follows from that, and gives the
   * slots that it looked at. It gives undefined once it has had to look at them all.
   */
  settle(mode?: Parameters<Tree["newPass"]>[0], edited?: Slot): Set<Slot> | undefined {
    let only = edited && new Set(edited.lineage);
    for (let count = 1; count <= maxPasses; count++) {
      const pass = this.newPass(mode);
      pass.only = only;
      pass.project(this.root, this.read(this.root.name));
      if (!only) [this.logical, this.size] = [pass.logical, pass.visited];
      const { isReshaped, recomputed } = decide(count < maxPasses ? this.logical : [], pass);
      this.writeAll(pass.writes);
      if (isReshaped) only = undefined;
      else if (recomputed.length === 0) break;
      for (const slot of recomputed.flatMap((one) => one.lineage)) only?.add(slot);
    }
    if (mode?.isLoading) forEachSlot(this.root, (slot) => (slot.isInPlay = true));
    return only;
  }

  /** react-hook-form copies every value for each write, so many writes go in as one. */
  private writeAll(writes: Pass["writes"]): void {
    if (!this.form || writes.length < 5 || writes.some(([name]) => name === "")) {
      for (const [name, value] of writes) this.write(name, value);
      return;
    }
    const values = copyValue(this.values);
    if (!isPlainObject(values)) return;
    for (const [name, value] of writes) set(values, name, value);
    this.asOwnWrite(() => this.form?.setValues(values));
  }

  private asOwnWrite(write: () => void): void {
    this.isWriting = true;
    try {
      write();
    } finally {
      this.isWriting = false;
    }
  }
}
