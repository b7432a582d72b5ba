import type { FieldErrors, Resolver } from "react-hook-form";
import { getOwn } from "../../../base/objects.js";
import type { FormStore } from "./FormStore.js";
import { internalKey, joinName } from "./keys.js";
import { resolverFor } from "./runValidation.js";
import type { Slot } from "./Slot.js";

const formKey = internalKey("form");

/** Where a slot's own error is kept in react-hook-form, clear of its children's. */
export function errorName({ name, isLeaf }: Slot): string {
  if (name === "") return formKey;
  return isLeaf ? name : joinName(name, "root");
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(getOwn(error, "message") ?? error);

/** Validates a store's payload on behalf of react-hook-form, and reads the errors back from it. */
export class Validation {
  /** The payload after the schema's transforms, as of the last run. */
  output: unknown;
  /** Whether any slot has been validated, so that an edit may change what is shown. */
  hasBegun = false;

  private readonly store: FormStore;
  /** The slots that the run about to start is to validate in full. All of them, if unset. */
  private focus: readonly Slot[] | undefined;

  constructor(store: FormStore) {
    this.store = store;
  }

  readonly resolver: Resolver = (...given) => resolverFor(this.store, this.focus)(...given);

  /** Validates `slots` and all in them, and refreshes the errors of those validated before. */
  async trigger(slots: readonly Slot[] = []): Promise<void> {
    this.focus = slots;
    const run = this.store.form?.trigger();
    this.focus = undefined;
    await run;
  }

  /** Takes errors from react-hook-form onto the slots, with which they then move. True if any changed. */
  read(errors: FieldErrors): boolean {
    let hasChanged = false;
    function visit(slot: Slot, own: unknown): void {
      const isQuiet =
        own === undefined && slot.view?.error === undefined && slot.error === undefined;
      if (isQuiet && slot.children.length === 0) return;
      const holder = slot.isLeaf ? own : getOwn(own, slot.name === "" ? formKey : "root");
      const message = slot.inner === slot ? getOwn(holder, "message") : undefined;
      slot.error = typeof message === "string" ? message : undefined;
      hasChanged ||= slot.error !== slot.view?.error;
      for (const child of slot.children) {
        visit(child, child.role === "branch" ? own : getOwn(own, child.heldAs));
      }
    }
    const { root } = this.store.tree;
    visit(root, root.name === "" ? errors : errors[root.name]);
    return hasChanged;
  }

  /** An error that needs no validation to be known. */
  liveError(slot: Slot): string | undefined {
    const { messages, context } = this.store.settings;
    if (slot.keyProblem === "taken") return messages.nameTaken;
    if (!slot.showsProblem) return undefined;
    if (slot.keyProblem === "missing" && slot.speaks) return messages.nameMissing;
    const { message } = slot.node.hints;
    const custom = typeof message === "string" ? message : message?.format;
    return slot.problem && custom ? (context.translate?.(custom) ?? custom) : slot.problem;
  }
}
