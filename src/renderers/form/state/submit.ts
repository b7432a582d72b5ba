import { getOwn, isList } from "../../../base/objects.js";
import { pathToName } from "../../../base/path.js";
import type { FieldError } from "../../../schema/model/model.js";
import type { SubmitError } from "../options.js";
import type { FormStore } from "./FormStore.js";
import type { ShownError } from "./publish.js";
import { refuse } from "./sections.js";
import { showRefusal } from "./showRefusal.js";
import { forEachSlot, type Slot } from "./Slot.js";
import { messageOf } from "./Validation.js";

export function toFieldError({ slot: { path }, message }: ShownError): FieldError {
  return { name: pathToName(path), path, message };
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
  const places = new Map<string, Slot>();
  let isTaken = false;
  let refusal: SubmitError[] | undefined;

  async function send(): Promise<void> {
    const { tree } = store;
    const { payload } = tree.root;
    const sent = (store.sent = { value: payload, until: Infinity });
    forEachSlot(tree.root, (slot) => places.set(slot.path.join("\0"), slot));
    refusal = await deliver(store, store.validation.output);
    // A host's state, set as its save ends, reaches the form a render later.
    sent.until = refusal ? 0 : Date.now() + 1000;
    isTaken = refusal === undefined;
    if (!isTaken) return;
    if (store.tree === tree) store.baseline = payload;
    // What was typed while the value was on its way is still unsent.
    store.reach(store.tree === tree && store.isDirty ? "edited" : "settled");
  }

  store.publish({ isSubmitting: true });
  try {
    await form.handleSubmit(send)();
    if (refusal) await showRefusal(store, refusal, places);
    else if (!isTaken) refuse(store);
  } finally {
    store.publish({ isSubmitting: false, wasRefused: !isTaken });
  }
  return isTaken;
}
