import type { SubmitError } from "../options.js";
import type { FormStore } from "./FormStore.js";
import { pathOfError, placeMessage, type Placed } from "./placeErrors.js";
import { refuse } from "./sections.js";

/** Puts the errors for which a host refused a value on their fields. */
export async function showRefusal(store: FormStore, errors: readonly SubmitError[]): Promise<void> {
  const { root } = store.tree;
  const placed: Placed = new Map();
  for (const error of errors) placeMessage(placed, root, pathOfError(root, error), error.message);
  if (placed.size === 0) placed.set(root.inner, [store.settings.messages.submitFailed]);
  for (const [slot, messages] of placed) slot.serverError = messages.join("\n");
  await store.validation.trigger();
  refuse(store);
}
