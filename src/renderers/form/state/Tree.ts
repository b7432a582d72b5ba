import { get, set, type FieldValues, type UseFormReturn } from "react-hook-form";
import type { Node } from "../../../schema/node.js";
import { isPlainObject } from "../../../values/objects.js";
import { decide } from "./decide.js";
import { encodeValue, internalKey } from "./keys.js";
import type { Pass } from "./Pass.js";
import { project } from "./project.js";
import { Slot } from "./Slot.js";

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
  /** True while the tree itself is writing to react-hook-form. */
  isWriting = false;

  private readonly surroundings: () => Surroundings;
  /** The values, until a form takes them over. */
  private readonly own: FieldValues = {};
  private form: UseFormReturn | undefined;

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
      this.isWriting = true;
      try {
        this.form.setValue(name, value, { shouldDirty: isEdit, shouldTouch: isEdit });
      } finally {
        this.isWriting = false;
      }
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

  /** Projects the values and applies the schema's logic, in turn, until neither changes anything. */
  settle(mode?: Parameters<Tree["newPass"]>[0]): void {
    for (let count = 1; count <= maxPasses; count++) {
      const pass = this.newPass(mode);
      pass.project(this.root, this.read(this.root.name));
      const isUnsettled = count < maxPasses && decide(pass);
      for (const [name, value] of pass.writes) this.write(name, value);
      if (!isUnsettled) return;
    }
  }
}
