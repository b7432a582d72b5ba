import { isPlainObject, keysOf } from "../../../base/objects.js";
import type { Node } from "../../../schema/model/node.js";
import { encodeValue, internalKey } from "../payload/keys.js";
import { AffectedFields } from "./AffectedFields.js";
import { applyConditions } from "./applyConditions.js";
import { FieldState } from "./FieldState.js";
import type { SyncContext } from "./SyncContext.js";
import { syncField } from "./syncField.js";
import { forEachField } from "./walk.js";

/** Where a tree's values are kept. Names and keys are react-hook-form's. */
export interface Values {
  all: () => Record<string, unknown>;
  get: (name: string) => unknown;
  set: (name: string, value: unknown, isEdit?: boolean) => void;
  setMany: (writes: SyncContext["writes"]) => void;
}

export type TreeSettings = Pick<
  SyncContext,
  "timezone" | "hasWidget" | "nextId" | "keepsLoadedNull" | "optionRecord"
>;
type SyncMode = Partial<Pick<SyncContext, "isLoading" | "isComplete">>;

export interface TreeStart {
  /** The record being edited. A new record has none. */
  loaded: unknown;
  /** What the fields hold at first. */
  value: unknown;
}

// Each round settles one more link of a chain of expressions. Conditions that contradict each other
// never settle.
const maxRounds = 200;

function holdsObjects(node: Node, depth = 0): boolean {
  if (node.kind !== "union") return node.kind === "object";
  return depth < 3 && node.branches.every((branch) => holdsObjects(branch.node, depth + 1));
}

/** react-hook-form holds an object, so any other root value is held under a key. */
export function rootNameFor(node: Node, value: unknown): string {
  const isObject = holdsObjects(node) && (value === undefined || isPlainObject(value));
  return isObject ? "" : internalKey("value");
}

/** The fields of one loaded value. */
export class FieldTree {
  readonly root: FieldState;
  values: Values;
  hasEdits = false;
  /** Its groups start collapsed. This is decided once, when it is loaded. */
  isLarge = false;
  /** How many fields it has. */
  size = 0;
  /** Counts the walks over the whole tree. Between two, only the values of inputs change. */
  rounds = 0;
  private readonly settings: () => TreeSettings;
  /** The fields with expressions or conditions, as of the last whole sync. */
  private conditional: readonly FieldState[] = [];

  constructor(
    node: Node,
    { loaded, value }: TreeStart,
    values: Values,
    settings: () => TreeSettings,
  ) {
    this.settings = settings;
    this.values = values;
    this.root = new FieldState(settings().nextId(), "root", node);
    const { position, origin } = this.root;
    position.name = rootNameFor(node, value);
    position.isRequired = true;
    origin.loaded = loaded;
    origin.isNew = origin.needsDefault = loaded === undefined;
    if (value !== undefined) this.write(position.name, encodeValue(value));
  }

  read(name: string): unknown {
    if (name !== "") return this.values.get(name);
    const all = this.values.all();
    return this.root.origin.needsDefault && Object.keys(all).length === 0 ? undefined : all;
  }

  write(name: string, value: unknown, isEdit = false): void {
    if (name !== "") return this.values.set(name, value, isEdit);
    const next = isPlainObject(value) ? value : {};
    for (const key of keysOf(this.values.all(), next)) this.values.set(key, next[key], isEdit);
  }

  /** Also for creating a field outside a sync. */
  createContext(mode: SyncMode = {}): SyncContext {
    const context: SyncContext = {
      ...this.settings(),
      isLoading: false,
      isComplete: false,
      ...mode,
      hasEdits: this.hasEdits,
      syncChild: (child, formValue) => syncField(child, formValue, context),
      round: this.rounds,
      only: undefined,
      visited: 0,
      writes: [],
      conditional: [],
    };
    return context;
  }

  /** The fields that an edit of one input changes before any condition is applied. */
  affectedBy(edited: FieldState): AffectedFields {
    const affected = new AffectedFields();
    affected.add(edited);
    if (this.hasEdits) return affected;
    // The first edit of all may change what is sent for a group, or for a required field of a record.
    forEachField(this.root, (field) => {
      if (!field.isLeaf || (field.isRequired && !field.origin.isNew)) affected.add(field);
    });
    return affected;
  }

  /**
   * Syncs the fields with the values and applies the conditions, in turn, until neither changes
   * anything. Given what an edit affects, it visits only those fields and the ones that depend on
   * them, and returns them. It returns undefined if it had to visit them all.
   */
  sync(mode?: SyncMode, affected?: AffectedFields): AffectedFields | undefined {
    let only = affected;
    for (let round = 1; round <= maxRounds; round++) {
      if (!only) this.rounds++;
      const context = this.createContext(mode);
      context.only = only;
      syncField(this.root, this.read(this.root.name), context);
      if (!only) [this.conditional, this.size] = [context.conditional, context.visited];
      const { isReshaped, recomputed } = applyConditions(
        round < maxRounds ? this.conditional : [],
        context,
      );
      this.writeAll(context.writes);
      if (isReshaped) only = undefined;
      else if (recomputed.length === 0) break;
      for (const field of recomputed) only?.add(field);
    }
    if (mode?.isLoading)
      forEachField(this.root, (field) => (field.interaction.wasVisibleOrEdited = true));
    return only;
  }

  private writeAll(writes: SyncContext["writes"]): void {
    if (writes.every(([name]) => name !== "")) return this.values.setMany(writes);
    for (const [name, value] of writes) this.write(name, value);
  }
}
