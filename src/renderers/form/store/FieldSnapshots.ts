import { mayStayEmpty } from "../../../schema/model/clearedValue.js";
import { createStore, type Store } from "../../../base/store.js";
import type { Node } from "../../../schema/model/node.js";
import { AffectedFields } from "../tree/AffectedFields.js";
import { isCollapsed } from "../tree/collapse.js";
import type { FieldState } from "../tree/FieldState.js";
import type { FieldTree } from "../tree/FieldTree.js";
import { forEachField } from "../tree/walk.js";
import { isLoadedBlank } from "../validation/placeErrors.js";

/** All that a field's component draws. It is replaced only when something in it has changed. */
export interface FieldSnapshot {
  node: Node;
  key: string | number;
  /** The name in react-hook-form. */
  name: string;
  /** Set for a leaf only. */
  value: unknown;
  /** A default that is not shown as the value: its object is not sent, or the schema fills it in. */
  pendingDefault: unknown;
  /** It is an object or a list that is not sent, or lies in one. */
  isOmitted: boolean;
  /** Undefined if it can't collapse. */
  isCollapsed: boolean | undefined;
  /** Its error is about an empty value from the record, which only a button can clear. */
  offersClear: boolean;
  children: readonly FieldState[];
  error: string | undefined;
  isKeyError: boolean;
  isRequired: boolean;
  isReadOnly: boolean;
  /** Only an answered check gives the valid look, since a form of green boxes tells nothing. */
  isChecked: boolean;
  isChecking: boolean;
  isLeaf: boolean;
  /** It fits on one line: an input, or a branch picker beside one. */
  isSimple: boolean;
  isRaw: boolean;
  isOpen: boolean;
  isClosable: boolean;
  branch: number;
  section: number;
  resetCount: number;
  params: Record<string, unknown> | undefined;
}

/** An error as the summary lists it. */
export interface ShownError {
  field: FieldState;
  message: string;
}

function takeSnapshot(
  field: FieldState,
  error: string | undefined,
  parent: FieldSnapshot | undefined,
  isLargeForm: boolean,
): FieldSnapshot {
  const { node, key, name, children, isLeaf, isRequired, synced, conditions, interaction } = field;
  const { check } = field.validity;
  const isInOmitted = parent?.isOmitted ?? false;
  // What is not sent looks empty.
  const isWithheld = isLeaf && isInOmitted && !synced.hasUserValue && !interaction.isEdited;
  const filledIn = synced.content === undefined && node.getDefault ? node.default : undefined;
  return {
    node,
    key,
    name,
    value: isLeaf && !isWithheld ? synced.content : undefined,
    pendingDefault: isWithheld ? field.origin.appliedDefault : filledIn,
    isOmitted:
      isInOmitted || (!isLeaf && field.depth > 0 && node.kind !== "union" && field.payload == null),
    isCollapsed: isCollapsed(field, isLargeForm),
    offersClear: error !== undefined && isLoadedBlank(field),
    children,
    error,
    isKeyError: error !== undefined && synced.keyError !== undefined,
    isRequired: mayStayEmpty(node) ? conditions.isRequired : isRequired,
    isReadOnly:
      (parent?.isReadOnly ?? false) ||
      node.readOnly ||
      conditions.isReadOnly ||
      conditions.computed !== undefined,
    isChecked: check?.isPending === false,
    isChecking: check?.isPending === true,
    isLeaf,
    isSimple: isLeaf || field.inner.isLeaf,
    isRaw: synced.isRaw,
    isOpen: interaction.isOpen,
    isClosable: synced.isClosable,
    branch: interaction.branch ?? 0,
    section: interaction.section,
    resetCount: interaction.resetCount,
    params: conditions.params,
  };
}

function listErrors(
  root: FieldState,
  errorOf: (field: FieldState) => string | undefined,
): ShownError[] {
  const errors: ShownError[] = [];
  forEachField(root, (field) => {
    const error = errorOf(field);
    if (error) for (const message of error.split("\n")) errors.push({ field, message });
  });
  return errors;
}

function isSameSnapshot(a: FieldSnapshot, b: FieldSnapshot): boolean {
  let key: keyof FieldSnapshot;
  for (key in a) if (!Object.is(a[key], b[key])) return false;
  return true;
}

/** One store for each field on screen, so that an edit renders only the fields that it changes. */
export class FieldSnapshots {
  private readonly stores = new WeakMap<FieldState, Store<FieldSnapshot>>();
  private errors: readonly ShownError[] = [];

  storeOf(field: FieldState): Store<FieldSnapshot> {
    const store = this.stores.get(field);
    if (!store) throw new Error("A field was drawn before the form had published it.");
    return store;
  }

  /** Updates the snapshots, or just those of `only`, and gives the errors on screen. */
  publish(
    { root, isLarge }: FieldTree,
    errorOf: (field: FieldState) => string | undefined,
    only?: AffectedFields,
  ): readonly ShownError[] {
    let hasNewErrors = !only;
    const visit = (field: FieldState, parent?: FieldSnapshot, within?: AffectedFields): void => {
      const store = this.stores.get(field);
      const last = store?.get();
      const next = takeSnapshot(field, errorOf(field), parent, isLarge);
      hasNewErrors ||= next.error !== last?.error;
      if (within && next.isOmitted === last?.isOmitted && next.children === last.children) {
        for (const child of within.childrenOf(field)) {
          if (child.synced.round === field.synced.round) visit(child, next, within);
        }
      } else if (!field.isLeaf) {
        for (const child of field.children) visit(child, next);
      }
      if (!store) this.stores.set(field, createStore(next));
      else if (!isSameSnapshot(next, store.get())) store.set(next);
    };
    visit(root, undefined, only);
    if (hasNewErrors) this.errors = listErrors(root, errorOf);
    return this.errors;
  }

  /** The fields whose snapshots lack their present error. */
  withStaleErrors(
    root: FieldState,
    errorOf: (field: FieldState) => string | undefined,
  ): AffectedFields {
    const stale = new AffectedFields();
    forEachField(root, (field) => {
      if (errorOf(field) !== this.stores.get(field)?.get().error) stale.add(field);
    });
    return stale;
  }
}

export function errorsWithin(
  errors: readonly ShownError[],
  fields: readonly FieldState[],
): ShownError[] {
  const inside = new Set(fields);
  return errors.filter(({ field }) => field.lineage.some((one) => inside.has(one)));
}
