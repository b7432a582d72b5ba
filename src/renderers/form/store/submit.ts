import { getOwn, isList } from "../../../base/objects.js";
import { pathToName, type Path } from "../../../base/path.js";
import type { FieldError } from "../../../schema/model/model.js";
import type { FormControl } from "../hookForm/HookForm.js";
import type { SubmitError } from "../options.js";
import type { FieldState } from "../tree/FieldState.js";
import { forEachField } from "../tree/walk.js";
import { messageOf, pathOfError, placeErrors } from "../validation/placeErrors.js";
import type { ShownError } from "./FieldSnapshots.js";
import type { FormStore } from "./FormStore.js";
import { showErrors } from "./sections.js";

export function toFieldError({ field: { path }, message }: ShownError): FieldError {
  return { name: pathToName(path), path, message };
}

function submitErrorsOf(holder: unknown): SubmitError[] {
  const errors = getOwn(holder, "errors");
  const isSubmitError = (error: unknown): error is SubmitError =>
    typeof getOwn(error, "message") === "string";
  return isList(errors) ? errors.filter(isSubmitError) : [];
}

/** Gives the errors with which `onSubmit` failed, or undefined if it did not. */
async function callOnSubmit({ settings, output }: FormStore): Promise<SubmitError[] | undefined> {
  try {
    const result = await settings.onSubmit?.(output);
    return getOwn(result, "ok") === false ? submitErrorsOf(result) : undefined;
  } catch (error) {
    const listed = submitErrorsOf(error);
    return listed.length > 0
      ? listed
      : [{ message: messageOf(error) }].filter((one) => one.message);
  }
}

const pathKey = (path: Path): string => path.join("\0");

/** `sentFields` are the fields by the paths that they had when sent, since rows may have moved. */
function setServerErrors(
  store: FormStore,
  errors: readonly SubmitError[],
  sentFields: ReadonlyMap<string, FieldState>,
): void {
  const { root } = store.tree;
  const located = errors.map((error) => {
    const path = pathOfError(root, error);
    const field = sentFields.get(pathKey(path));
    const isGone = field?.lineage.some((one) => one.parent?.children.includes(one) === false);
    return { path: isGone ? [] : (field?.path ?? path), message: error.message };
  });
  const placed = placeErrors(root, located);
  if (placed.size === 0 && !store.errors.hasAppErrors)
    placed.set(root.inner, [store.settings.messages.submitFailed]);
  for (const [field, messages] of placed) {
    const error = { type: "server", message: messages.join("\n") };
    if (field.depth === 0 && !field.isLeaf) store.errors.unplaced.set("root.server", error);
    else field.validity.error = error;
  }
  store.errors.write(root);
  store.publishErrors();
}

/** Hands a valid value to `onSubmit`. Resolves to whether it was taken. */
async function send(store: FormStore): Promise<boolean> {
  const { tree } = store;
  const { payload } = tree.root;
  const sentFields = new Map<string, FieldState>();
  forEachField(tree.root, (field) => sentFields.set(pathKey(field.path), field));
  store.sent = { payload };
  const errors = await callOnSubmit(store);
  if (errors) setServerErrors(store, errors, sentFields);
  if (errors || store.errors.hasAppErrors) {
    store.sent = undefined;
    showErrors(store);
    return false;
  }
  if (store.tree === tree) store.savedPayload = payload;
  // What was typed while the value was on its way is still unsent.
  store.events.emit(store.tree === tree && store.isDirty ? "edited" : "settled");
  return true;
}

/** Validates and submits. Resolves to whether the value was valid and `onSubmit` took it. */
export async function submit(store: FormStore, form: FormControl): Promise<boolean> {
  if (store.state.get().isSubmitting || store.settings.isReadOnly) return false;
  let isTaken = false;
  store.publish({ isSubmitting: true });
  try {
    await form.handleSubmit(async () => {
      isTaken = await send(store);
    })();
  } finally {
    store.publish({ isSubmitting: false, showsSummary: !isTaken });
  }
  return isTaken;
}
