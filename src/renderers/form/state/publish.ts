import type { Slot, View } from "./Slot.js";

/** An error as the summary lists it. */
export interface ShownError {
  slot: Slot;
  message: string;
}

function isSameView(a: View, b: View): boolean {
  return (
    a.node === b.node &&
    Object.is(a.value, b.value) &&
    a.key === b.key &&
    a.name === b.name &&
    a.children === b.children &&
    a.error === b.error &&
    a.isKeyError === b.isKeyError &&
    a.isRequired === b.isRequired &&
    a.isReadOnly === b.isReadOnly &&
    a.isValidated === b.isValidated &&
    a.isChecking === b.isChecking &&
    a.isLeaf === b.isLeaf &&
    a.isSimple === b.isSimple &&
    a.isRaw === b.isRaw &&
    a.isOpen === b.isOpen &&
    a.isClosable === b.isClosable &&
    a.branch === b.branch &&
    a.section === b.section &&
    a.params === b.params
  );
}

/**
 * Gives each slot on show its view, and tells only those whose view has changed. This is the fan-out
 * of the form's one subscription. Outside `only`, nothing but an error can have changed.
 */
export function publish(
  root: Slot,
  liveError: (slot: Slot) => string | undefined,
  only?: ReadonlySet<Slot>,
): ShownError[] {
  const errors: ShownError[] = [];
  const changed: Slot[] = [];

  function visit(slot: Slot, isInReadOnly: boolean): void {
    const error = liveError(slot) ?? slot.error;
    if (error) for (const message of error.split("\n")) errors.push({ slot, message });
    if (only?.has(slot) === false && error === slot.view?.error) {
      for (const child of slot.children) visit(child, slot.view?.isReadOnly ?? isInReadOnly);
      return;
    }
    const isReadOnly =
      isInReadOnly || slot.node.readOnly || slot.isReadOnlyNow || slot.computed !== undefined;
    const view: View = {
      node: slot.node,
      key: slot.key,
      name: slot.name,
      value: slot.isLeaf ? slot.content : undefined,
      children: slot.children,
      error,
      isKeyError: error !== undefined && slot.keyProblem !== undefined,
      isRequired: slot.isRequired,
      isReadOnly,
      // Only an answered check earns the valid look: a form of green boxes tells nothing.
      isValidated: slot.check?.isPending === false,
      isChecking: slot.check?.isPending === true,
      isLeaf: slot.isLeaf,
      isSimple: slot.isLeaf || slot.inner.isLeaf,
      isRaw: slot.isRaw,
      isOpen: slot.isOpen,
      isClosable: slot.isClosable,
      branch: slot.branch ?? 0,
      section: slot.section,
      params: slot.params,
    };
    if (!slot.view || !isSameView(slot.view, view)) {
      slot.view = view;
      changed.push(slot);
    }
    for (const child of slot.children) visit(child, isReadOnly);
  }

  visit(root, false);
  for (const slot of changed) slot.notify();
  return errors;
}
