import { isEqual } from "../../../base/equality.js";
import type { FormControl, OutsideChange } from "../hookForm/HookForm.js";
import { publicControl, type FieldResetOptions } from "../hookForm/publicControl.js";
import { decodeValue } from "../payload/keys.js";
import type { FieldState } from "../tree/FieldState.js";
import { findFieldByName, forEachField } from "../tree/walk.js";
import { editTree } from "./edits.js";
import { errorsWithin } from "./FieldSnapshots.js";
import type { FormStore } from "./FormStore.js";
import { replaceValue } from "./load.js";
import { focusField, showErrors } from "./sections.js";

function decodeRoot({ tree }: FormStore, values: Record<string, unknown>): unknown {
  return decodeValue(tree.root.name === "" ? values : values[tree.root.name]);
}

/** Defaults that the app has given the instance count as the loaded record. */
function followDefaults(store: FormStore): void {
  const defaults = decodeRoot(store, store.hookForm.defaults);
  const expected = decodeRoot(store, store.createTree(store.start).values.all());
  if (isEqual(defaults, expected)) return;
  store.start = { loaded: defaults, value: defaults };
  store.startPayload = store.savedPayload = store.createTree(store.start).root.payload;
}

function followValues(store: FormStore, name: string | undefined): void {
  const { tree } = store;
  const { root } = tree;
  const before = root.payload;
  const field = name === undefined ? undefined : findFieldByName(root, name);
  tree.sync();
  if (root.payload === before) return store.publish();
  if (name === undefined) return replaceValue(store, decodeRoot(store, store.hookForm.all()));
  editTree(store, field ?? root, () => field?.resetContent());
}

/** Follows what the app has done through the react-hook-form instance. */
export function followOutsideChange(
  store: FormStore,
  { errors, name, hasNewDefaults }: OutsideChange,
): void {
  if (errors) store.errors.read(store.tree.root, errors);
  if (hasNewDefaults) followDefaults(store);
  if (errors && !hasNewDefaults) store.publishErrors();
  else followValues(store, name);
}

function followReset(store: FormStore, hasNewDefaults: boolean): void {
  const { hookForm } = store;
  const before = store.tree.root.payload;
  if (hasNewDefaults) followDefaults(store);
  const isClean = isEqual(hookForm.all(), hookForm.defaults);
  const value = decodeRoot(store, hookForm.all());
  const tree = isClean
    ? store.createTree(store.start)
    : store.createTree({ ...store.start, value }, true);
  tree.hasEdits = !isClean;
  if (isClean) store.startPayload = tree.root.payload;
  store.savedPayload = store.startPayload;
  // Computed fields and random defaults are worked out anew.
  hookForm.replaceValues(tree.values.all());
  if (isClean && !isEqual(hookForm.all(), hookForm.defaults)) hookForm.setDefaults(hookForm.all());
  store.showTree(tree);
  if (isEqual(before, tree.root.payload)) return store.events.emit(isClean ? "settled" : "edited");
  store.emit("changing");
  store.emit("changed");
}

function followFieldReset(store: FormStore, field: FieldState, options: FieldResetOptions): void {
  if (options.hasNewDefault) followDefaults(store);
  store.errors.read(store.tree.root, store.hookForm.errors);
  const { error } = field.validity;
  editTree(store, field, () => field.resetContent());
  field.validity.isDismissed = !options.keepsError;
  if (!options.keepsError || !error) return;
  field.validity.error = error;
  store.errors.write(store.tree.root);
  store.publishErrors();
}

/** The react-hook-form instance as the app gets it. */
export function createPublicControl(store: FormStore): FormControl {
  return publicControl(store.hookForm, {
    root: () => store.tree.root,
    withScope: (scope, call) => store.withScope(scope, call),
    focus: (field, shouldSelect) => focusField(store, { field, shouldSelect }),
    focusFirstError(scope) {
      const [first] = errorsWithin(store.state.get().errors, scope);
      if (first) focusField(store, { field: first.field });
    },
    onInvalidSubmit: () => showErrors(store),
    onReset: (hasNewDefaults) => followReset(store, hasNewDefaults),
    onFieldReset: (field, options) => followFieldReset(store, field, options),
    onErrorsCleared(scope) {
      for (const top of scope) forEachField(top, ({ validity }) => (validity.isDismissed = true));
    },
  });
}
