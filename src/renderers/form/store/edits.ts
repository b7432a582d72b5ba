import { clearedValue } from "../../../schema/model/clearedValue.js";
import { isFlag } from "../../../schema/types/traits.js";
import type { ValidationMoment } from "../options.js";
import { encodeValue } from "../payload/keys.js";
import type { AffectedFields } from "../tree/AffectedFields.js";
import type { FieldState } from "../tree/FieldState.js";
import type { FieldTree } from "../tree/FieldTree.js";
import { isAppError } from "../validation/Validator.js";
import type { FormStore } from "./FormStore.js";

function validateAfterEdit(store: FormStore, field: FieldState, moment: ValidationMoment): void {
  const { validator } = store;
  const { validateOn = "submit", revalidateOn = "changing" } = store.settings;
  const isDue = (mode: ValidationMoment): boolean => mode === moment || mode === "changing";
  const isFirst = !field.validity.isValidated && isDue(validateOn);
  if (isFirst) for (const one of field.lineage) validator.markValidated(one);
  const isStale = store.validatedRevision !== store.revision;
  const mayHaveErrors = validator.hasStarted || store.state.get().errors.length > 0;
  if (!isFirst && !(isStale && mayHaveErrors && isDue(revalidateOn))) return;
  store.validatedRevision = store.revision;
  void store.validate();
}

function markEdited(field: FieldState): void {
  for (const one of field.lineage) one.interaction.isEdited = true;
}

/** Lets everything follow from an edit. `only` holds the fields that it can have changed. */
function afterEdit(store: FormStore, field: FieldState, only?: AffectedFields): void {
  store.revision++;
  let hasDroppedError = false;
  for (const one of field.lineage) {
    const { validity } = one;
    if (isAppError(validity.error)) {
      validity.error = undefined;
      hasDroppedError = true;
    }
    validity.isDismissed = false;
    one.interaction.wasVisibleOrEdited = true;
    store.validator.updateCheck(one);
  }
  // Rows may have moved, and react-hook-form holds their errors by position.
  if (hasDroppedError || !only) store.errors.write(store.tree.root);
  store.publish({}, only);
  store.hookForm.updateFormState();
  store.emit("changing");
  validateAfterEdit(store, field, "changing");
}

/** `dependencies` count `false` as a value, so a box that is unticked again goes back to having none. */
function isUndoneTick({ node, key, parent, interaction }: FieldState, value: unknown): boolean {
  if (value !== false || !interaction.wasEmpty || node.nullable || !isFlag(node)) return false;
  return (
    node.default === undefined &&
    parent?.node.kind === "object" &&
    parent.node.isTrigger(String(key))
  );
}

/** An input has a new value. */
export function editValue(store: FormStore, field: FieldState, value: unknown): void {
  const { tree } = store;
  const { interaction } = field;
  if (!interaction.isEdited) interaction.wasEmpty = tree.read(field.name) === undefined;
  markEdited(field);
  tree.write(field.name, isUndoneTick(field, value) ? undefined : encodeValue(value), true);
  field.origin.appliedDefault = undefined;
  if (!field.isLeaf) field.resetContent();
  const affected = field.isLeaf ? tree.affectedBy(field) : undefined;
  tree.hasEdits = true;
  afterEdit(store, field, tree.sync({}, affected));
}

/** The user has finished an edit, by leaving the input, pressing Enter or choosing. */
export function finishEdit(store: FormStore, field: FieldState): void {
  if (store.finishedRevision === store.revision) return;
  store.finishedRevision = store.revision;
  store.emit("changed");
  store.pointer.deferUntilPointerUp(() => validateAfterEdit(store, field, "changed"));
}

/** Makes any other edit at a field, such as adding a row. Returns what `edit` does. */
export function editTree<Result>(
  store: FormStore,
  field: FieldState,
  edit: (tree: FieldTree) => Result,
  isFinished = true,
): Result {
  const { tree } = store;
  markEdited(field);
  const result = edit(tree);
  tree.hasEdits = true;
  tree.sync();
  afterEdit(store, field);
  if (isFinished) finishEdit(store, field);
  return result;
}

/** The focus has left a field, so text there that can't be read is no longer half typed. */
export function blurField(store: FormStore, field: FieldState, text?: string): void {
  const { validity, interaction } = field;
  if (text !== undefined && interaction.parseError !== undefined) interaction.unreadableText = text;
  if (field.name !== "") store.hookForm.touch(field.name);
  if (validity.showsParseError || field.interaction.parseError === undefined) return;
  store.pointer.deferUntilPointerUp(() => {
    validity.showsParseError = true;
    store.publish();
  });
}

/** An input holds text that is no value, or no longer does. */
export function setParseError(
  store: FormStore,
  field: FieldState,
  message: string | undefined,
): void {
  const { interaction, validity } = field;
  if (interaction.parseError === message) return;
  const edit = (): void => {
    if (validity.error?.message === interaction.parseError) validity.error = undefined;
    interaction.parseError = message;
    interaction.unreadableText = undefined;
    validity.showsParseError &&= validity.isValidated;
  };
  editTree(store, field, edit, false);
}

/** Shows the fields of a closed object. Until one is filled in, the value stays as it is. */
export function openObject(store: FormStore, field: FieldState): void {
  field.interaction.isOpen = true;
  field.interaction.isCollapsed = false;
  store.tree.sync();
  store.publish({ focus: { field } });
}

/** Empties a field and all in it, and focuses it or a part of it. A closable object closes again. */
export function clearField(store: FormStore, field: FieldState, part?: string): void {
  editTree(store, field, (tree) => {
    field.resetContent();
    field.interaction.isOpen = false;
    field.origin.appliedDefault = undefined;
    tree.write(field.name, clearedValue(field.node), true);
  });
  store.publish({ focus: { field, part } });
}
