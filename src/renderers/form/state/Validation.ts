import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { get, type FieldErrors, type FieldValues, type Resolver } from "react-hook-form";
import type { Finding } from "../../../schema/model.js";
import { getOwn, isPlainObject } from "../../../values/objects.js";
import { addEntry } from "./edits.js";
import type { FormStore } from "./FormStore.js";
import { keepUnknown } from "./keepUnknown.js";
import {
  chosenBranches,
  errorName,
  isBeyondUser,
  placeMessage,
  type Placed,
} from "./placeErrors.js";
import { findSlot, forEachSlot, type Slot } from "./Slot.js";

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(getOwn(error, "message") ?? error);

/** Validates a store's payload on behalf of react-hook-form, and reads the errors back from it. */
export class Validation {
  /** The payload after the schema's transforms, as of the last run. */
  output: unknown;
  /** Whether any slot has been validated, so that an edit may change what is shown. */
  hasBegun = false;
  readonly resolver: Resolver;

  private readonly store: FormStore;
  /** The slots that the run about to start is to validate in full. All of them, if unset. */
  private focus: readonly Slot[] | undefined;

  constructor(store: FormStore) {
    this.store = store;
    const schema: StandardSchemaV1<FieldValues> = {
      "~standard": { version: 1, vendor: "formtable", validate: () => this.run() },
    };
    this.resolver = standardSchemaResolver(schema);
  }

  /** Validates `slots` and all in them, and refreshes the errors of those validated before. */
  async trigger(slots: readonly Slot[] = []): Promise<void> {
    this.focus = slots;
    const run = this.store.form?.trigger();
    this.focus = undefined;
    await run;
  }

  /** Takes errors from react-hook-form onto the slots, with which they then move. */
  read(errors: FieldErrors): void {
    const isClean = Object.keys(errors).length === 0;
    forEachSlot(this.store.tree.root, (slot) => {
      const isShared = isClean || slot.inner !== slot;
      const message: unknown = isShared ? undefined : get(errors, `${errorName(slot)}.message`);
      slot.error = typeof message === "string" ? message : undefined;
    });
  }

  /** An error that needs no validation to be known. */
  liveError(slot: Slot): string | undefined {
    const { messages } = this.store.settings;
    if (slot.keyProblem === "taken") return messages.nameTaken;
    if (!slot.showsProblem) return undefined;
    return slot.keyProblem === "missing" && slot.speaks ? messages.nameMissing : slot.problem;
  }

  private async findings(): Promise<Finding[]> {
    const { settings, tree } = this.store;
    try {
      const { findings, output } = await settings.model.examine(tree.root.payload, {
        ...settings.context,
        chosen: (path) => chosenBranches(tree.root, path),
      });
      this.output = findings.length === 0 ? keepUnknown(tree.root, output) : undefined;
      return findings.filter((finding) => !isBeyondUser(tree.root, finding));
    } catch (error) {
      // A refinement threw, or code that a check needs could not be loaded.
      return [{ name: "", path: [], rule: "custom", message: messageOf(error) }];
    }
  }

  /** A refused key that was only passing through is put on show, so that it can be removed. */
  private exposeKeys(findings: Finding[]): void {
    const { tree } = this.store;
    let hasExposed = false;
    for (const { path } of findings) {
      const [found, [key]] = findSlot(tree.root, path);
      const slot = found.inner;
      if (typeof key !== "string" || !slot.isValidated || !slot.passengers.includes(key)) continue;
      slot.passengers = slot.passengers.filter((other) => other !== key);
      addEntry(tree, slot, key).isValidated = true;
      hasExposed = true;
    }
    if (hasExposed) tree.settle();
  }

  private async collect(focus: readonly Slot[]): Promise<Placed> {
    const findings = await this.findings();
    this.exposeKeys(findings);
    const { root } = this.store.tree;
    const placed: Placed = new Map();
    for (const { path, message } of findings) placeMessage(placed, root, path, message);

    const checks: Promise<void>[] = [];
    for (const top of focus) {
      forEachSlot(top, (slot) => {
        if (slot.check && !placed.has(slot.inner)) checks.push(slot.check.finish());
      });
    }
    await Promise.all(checks);
    return placed;
  }

  private begin(slot: Slot): void {
    slot.isValidated = slot.showsProblem = this.hasBegun = true;
    slot.serverError = undefined;
    if (slot.check?.hasFailed) slot.check = undefined;
    this.store.updateCheck(slot);
  }

  private async run(): Promise<StandardSchemaV1.Result<FieldValues>> {
    const { store } = this;
    const { focus: asked } = this;
    let placed: Placed;
    let revision: number;
    // An edit made meanwhile outdates the answer, so no late one can overwrite a newer.
    do {
      revision = store.revision;
      const focus = asked ?? [store.tree.root];
      for (const top of focus) forEachSlot(top, (slot) => this.begin(slot));
      placed = await this.collect(focus);
    } while (revision !== store.revision);

    const issues = new Map<string, string>();
    forEachSlot(store.tree.root, (slot) => {
      const found = slot.isValidated ? placed.get(slot)?.join("\n") : undefined;
      const message = this.liveError(slot) ?? found ?? slot.serverError ?? slot.check?.message;
      if (message !== undefined) issues.set(errorName(slot.inner), message);
    });
    if (issues.size > 0) {
      return { issues: Array.from(issues, ([name, message]) => ({ path: [name], message })) };
    }
    this.output ??= store.tree.root.payload;
    return { value: isPlainObject(this.output) ? this.output : {} };
  }
}
