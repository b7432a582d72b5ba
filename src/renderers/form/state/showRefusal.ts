import type { SubmitError } from "../options.js";
import type { FormStore } from "./FormStore.js";
import { pathOfError, placeMessage, type Placed } from "./placeErrors.js";
import { refuse } from "./sections.js";
import type { Slot } from "./Slot.js";

/** Puts the errors for which a host refused a value on their fields. `places` are the slots as
 * they stood when it was sent, since rows may have moved meanwhile. */
export async function showRefusal(
  store: FormStore,
  errors: readonly SubmitError[],
  places: ReadonlyMap<string, Slot>,
): Promise<void> {
  const { root } = store.tree;
  const placed: Placed = new Map();
  for (const error of errors) {
    const path = pathOfError(root, error);
    const then = places.get(path.join("\0"));
    const isGone = then?.lineage.some((one) => one.parent?.children.includes(one) === false);
    placeMessage(placed, root, isGone ? [] : (then?.path ?? path), error.message);
  }
  if (placed.size === 0) placed.set(root.inner, [store.settings.messages.submitFailed]);
  for (const [slot, messages] of placed) slot.serverError = messages.join("\n");
  await store.validation.trigger();
  refuse(store);
}
