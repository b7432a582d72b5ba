import type { FieldError } from "../../../schema/model.js";
import { pathToName } from "../../../schema/path.js";
import { getOwn, isList } from "../../../values/objects.js";
import type { SubmitError } from "../options.js";
import type { FormStore } from "./FormStore.js";
import { pathOfError, placeMessage, type Placed } from "./placeErrors.js";
import type { ShownError } from "./publish.js";
import { refuse } from "./sections.js";
import { messageOf } from "./Validation.js";

export function toFieldError({ slot: { path }, message }: ShownError): FieldError {
  return { name: pathToName(path), path, message };
}

async function showRefusal(store: FormStore, errors: readonly SubmitError[]): Promise<void> {
  const { root } = store.tree;
  const placed: Placed = new Map();
  for (const error of errors) placeMessage(placed, root, pathOfError(root, error), error.message);
  if (placed.size === 0) placed.set(root.inner, [store.settings.messages.submitFailed]);
  for (const [slot, messages] of placed) slot.serverError = messages.join("\n");
  await store.validation.trigger();
  refuse(store);
}

function isSubmitError(error: unknown): error is SubmitError {
  return typeof getOwn(error, "message") === "string";
}

/** The reasons for which the host refused a value, or undefined if it took it. */
async function deliver(store: FormStore, value: unknown): Promise<SubmitError[] | undefined> {
  let result: unknown;
  try {
    result = await store.settings.onSubmit?.(value);
  } catch (error) {
    const carried = getOwn(error, "errors");
    const listed = isList(carried) ? carried.filter(isSubmitError) : [];
    return listed.length > 0
      ? listed
      : [{ message: messageOf(error) }].filter((one) => one.message);
  }
  if (getOwn(result, "ok") !== false) return undefined;
  const errors = getOwn(result, "errors");
  return isList(errors) ? errors.filter(isSubmitError) : [];
}

/** Validates and hands the value to `onSubmit`. Resolves to whether it was taken. */
export async function submit(store: FormStore): Promise<boolean> {
  const { form, settings } = store;
  if (!form || store.state.isSubmitting || settings.isReadOnly) return false;
  let isTaken = false;
  let refusal: SubmitError[] | undefined;

  async function send(): Promise<void> {
    const { tree } = store;
    const { payload } = tree.root;
    refusal = await deliver(store, store.validation.output);
    isTaken = refusal === undefined;
    if (!isTaken) return;
    if (store.tree === tree) store.baseline = payload;
    // What was typed while the value was on its way is still unsent.
    store.reach(store.tree === tree && store.isDirty ? "edited" : "settled");
  }

  store.publish({ isSubmitting: true });
  try {
    await form.handleSubmit(send)();
    if (refusal) await showRefusal(store, refusal);
    else if (!isTaken) refuse(store);
  } finally {
    store.publish({ isSubmitting: false, wasRefused: !isTaken });
  }
  return isTaken;
}
