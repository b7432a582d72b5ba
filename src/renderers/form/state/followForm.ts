import type { UseFormReturn } from "react-hook-form";
import type { FormStore } from "./FormStore.js";
import { decodeValue } from "./keys.js";
import { forEachSlot, type Slot } from "./Slot.js";

const noSlots: ReadonlySet<Slot> = new Set();

/** Follows a value that the host has set through the react-hook-form instance, if it has. */
function followHost(store: FormStore, name: string | undefined): void {
  const { tree } = store;
  const { root } = tree;
  const before = root.payload;
  tree.settle();
  if (root.payload === before) return store.publish();
  if (name === undefined) return store.setValue(decodeValue(tree.read(root.name)));
  let target: Slot | undefined;
  forEachSlot(root, (slot) => (target ??= slot.name === name ? slot : undefined));
  store.change(target ?? root, () => target?.forgetChildren());
}

/**
 * The one subscription to react-hook-form, which must have been created with the tree's values.
 * Returns the way to stop.
 */
export function followForm(store: FormStore, form: UseFormReturn): () => void {
  let last: { errors?: unknown; defaultValues?: unknown } = {};
  store.form = form;
  const stop = form.subscribe({
    formState: { values: true, errors: true },
    callback({ name, errors, defaultValues }) {
      const hasNewErrors = errors !== last.errors;
      const isErrorsOnly = hasNewErrors && defaultValues === last.defaultValues;
      last = { errors, defaultValues };
      if (store.tree.isWriting) return;
      const hasChanged = errors && hasNewErrors && store.validation.read(errors);
      if (!isErrorsOnly) followHost(store, name);
      else if (hasChanged) store.publish({}, noSlots);
    },
  });
  store.tree.handOver(form);
  return () => {
    stop();
    forEachSlot(store.tree.root, (slot) => {
      slot.check?.cancel();
      slot.check = undefined;
    });
  };
}
