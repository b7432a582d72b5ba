import type { UseFormReturn } from "react-hook-form";
import { isEqual, sameItems } from "../../../base/equality.js";
import type { FormMessages } from "../../../i18n/en/form.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import type { Model, ValidateOptions } from "../../../schema/model/model.js";
import type { FormBehaviour, ValidationMoment } from "../options.js";
import { updateCheck } from "./checks.js";
import { Echoes } from "./Echoes.js";
import { encodeValue } from "./keys.js";
import { Press } from "./Press.js";
import { publish, type ShownError } from "./publish.js";
import { forEachSlot, type Slot } from "./Slot.js";
import { succeed } from "./succeed.js";
import { Tree } from "./Tree.js";
import { Validation } from "./Validation.js";

export interface StoreSettings extends FormBehaviour<unknown> {
  model: Model;
  context: ValidateOptions;
  messages: FormMessages;
  hasWidget: (name: string) => boolean;
}

export interface FormState {
  root: Slot;
  value: unknown;
  /** How many slots are on show. */
  size: number;
  errors: readonly ShownError[];
  isSubmitting: boolean;
  /** A submit or a wizard's step has been refused, so the summary shows. */
  wasRefused: boolean;
  /** Asks the page to move the focus to an element, or else to the first error. */
  focus: { slot?: Slot; part?: string } | undefined;
  announcement: string;
  draft: "restored" | "unreadable" | "failed" | undefined;
  /** Undoes the restoring of a draft. */
  discardDraft?: () => void;
}

/** A new record was loaded, the value was edited, or its edits were sent or given up. */
export type Milestone = "loaded" | "edited" | "settled";

/** A form's state outside React. */
export class FormStore {
  settings: StoreSettings;
  tree: Tree;
  state: FormState;
  form: UseFormReturn | undefined;
  /** Counts the changes of value. */
  revision = 0;
  /** The payload that counts as unchanged. */
  baseline: unknown;
  /** The last payload given to `onSubmit`, and until when a new `value` is taken as its result. */
  sent: { value: unknown; until: number } | undefined;
  /** The key under which the edits on show are kept as a draft. */
  draftKey: string | undefined;
  readonly echoes = new Echoes();
  readonly press = new Press();
  readonly validation = new Validation(this);

  private lastId = 0;
  private finishedRevision = 0;
  private validatedRevision = 0;
  private readonly listeners = new Set<() => void>();
  private readonly followers = new Set<(milestone: Milestone) => void>();

  constructor(settings: StoreSettings) {
    this.settings = settings;
    this.tree = this.plant();
    this.baseline = this.tree.root.payload;
    this.state = this.freshState();
    this.publish();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  onMilestone(listener: (milestone: Milestone) => void): () => void {
    this.followers.add(listener);
    return () => this.followers.delete(listener);
  }

  reach(milestone: Milestone): void {
    for (const listener of this.followers) listener(milestone);
  }

  get isDirty(): boolean {
    let hasUnreadable = false;
    forEachSlot(this.tree.root, (slot) => (hasUnreadable ||= slot.problem !== undefined));
    return hasUnreadable || !isEqual(this.tree.root.payload, this.baseline);
  }

  /** Goes back to the `value` or `defaultValues` prop. */
  reset(): void {
    forEachSlot(this.tree.root, (slot) => (slot.section = 0));
    this.load("settled");
  }

  /** Replaces the whole value, as though the user had. */
  setValue(value: unknown): void {
    const { wasRefused } = this.state;
    this.replaceTree(this.plant({ value }));
    this.tree.hasEdits = true;
    this.emit("changing");
    this.emit("changed");
    if (wasRefused) void this.validation.trigger([this.tree.root]);
  }

  /** An input has a new value. */
  edit(slot: Slot, value: unknown): void {
    const { tree } = this;
    tree.write(slot.name, encodeValue(value), true);
    slot.seed = undefined;
    // The first edit of all may change what untouched fields stand for.
    const isLocal = tree.hasEdits;
    tree.hasEdits = true;
    this.afterEdit(slot, tree.settle({}, isLocal ? slot : undefined));
  }

  /** Makes an edit at a slot, and lets everything follow from it. */
  change(slot: Slot, edit: (tree: Tree) => void, isFinished = true): void {
    edit(this.tree);
    this.tree.hasEdits = true;
    this.afterEdit(slot, this.tree.settle());
    if (isFinished) this.finish(slot);
  }

  private afterEdit(slot: Slot, only: ReadonlySet<Slot> | undefined): void {
    this.revision++;
    for (const one of slot.lineage) {
      if (one.role !== "root" || one === slot) one.serverError = undefined;
      one.isInPlay = true;
      this.updateCheck(one);
    }
    this.publish({}, only);
    this.emit("changing");
    this.validateAt(slot, "changing");
  }

  /** The user has finished an edit, by leaving the input, pressing Enter or choosing. */
  finish(slot: Slot): void {
    if (this.finishedRevision === this.revision) return;
    this.finishedRevision = this.revision;
    this.emit("changed");
    this.press.after(() => this.validateAt(slot, "changed"));
  }

  /** The focus has left a field, so what couldn't be read there is no longer half typed. */
  leave(slot: Slot): void {
    if (slot.showsProblem || slot.problem === undefined) return;
    this.press.after(() => {
      slot.showsProblem = true;
      this.publish();
    });
  }

  /** An input holds text that is no value, or no longer does. */
  setProblem(slot: Slot, problem: string | undefined): void {
    if (slot.problem === problem) return;
    this.change(
      slot,
      () => {
        if (slot.error === slot.problem) slot.error = undefined;
        slot.problem = problem;
        slot.showsProblem &&= slot.isValidated;
      },
      false,
    );
  }

  /** Shows the fields of an object that opens on demand. Until one is filled in, nothing changes. */
  open(slot: Slot): void {
    slot.isOpen = true;
    this.tree.settle();
    this.publish({ focus: { slot } });
  }

  /** Empties a slot and all in it. An object that opens on demand closes again. */
  clear(slot: Slot, part?: string): void {
    this.change(slot, (tree) => {
      slot.forgetChildren();
      slot.isOpen = false;
      slot.seed = undefined;
      tree.write(slot.name, clearedValue(slot.node), true);
    });
    this.publish({ focus: { slot, part } });
  }

  /** Shows another tab or step. */
  turnTo(slot: Slot, section: number, focus?: FormState["focus"]): void {
    slot.section = section;
    this.publish(focus && { focus });
  }

  updateCheck(slot: Slot): void {
    updateCheck(slot, {
      checks: this.settings.checks,
      values: () => this.tree.root.payload,
      failureMessage: this.settings.messages.checkFailed,
      onAnswer: () => {
        this.publish();
        void this.validation.trigger();
      },
    });
  }

  /** Tells the slots and the form's own listeners of whatever has changed. */
  publish(change: Partial<FormState> = {}, only?: ReadonlySet<Slot>): void {
    const { root } = this.tree;
    const found = publish(root, (slot) => this.validation.liveError(slot), only);
    const spread = (list: readonly ShownError[]): unknown[] =>
      list.flatMap(({ slot, message }) => [slot, slot.name, message]);
    const isSame = sameItems(spread(found), spread(this.state.errors));
    const errors = isSame ? this.state.errors : found;
    this.state = {
      ...this.state,
      root,
      value: root.payload,
      size: this.tree.size,
      errors,
      ...change,
    };
    for (const listener of this.listeners) listener();
  }

  /** Starts again from the props. */
  load(milestone: Milestone = "loaded"): void {
    this.replaceTree(this.plant());
    this.baseline = this.tree.root.payload;
    this.reach(milestone);
  }

  private freshState(): FormState {
    const { root } = this.tree;
    const idle = { wasRefused: false, focus: undefined, announcement: "", draft: undefined };
    return {
      root,
      value: root.payload,
      size: this.tree.size,
      errors: [],
      isSubmitting: false,
      ...idle,
    };
  }

  /** A tree for the props' value, or for one given whole. */
  plant(given?: { value: unknown }): Tree {
    const { model, value, defaultValues } = this.settings;
    const start = value === undefined ? defaultValues : value;
    const tree = new Tree(model.root, value, given ? given.value : start, () => ({
      timezone: this.settings.context.timezone,
      hasWidget: this.settings.hasWidget,
      nextId: () => ++this.lastId,
    }));
    tree.settle({ isLoading: true, isComplete: given !== undefined });
    return tree;
  }

  private replaceTree(tree: Tree): void {
    const old = this.tree.root;
    forEachSlot(old, (slot) => slot.check?.cancel());
    succeed(tree.root, old);
    this.tree = tree;
    this.revision++;
    this.echoes.forget();
    this.sent = undefined;
    this.validation.hasBegun = false;
    if (this.form) tree.takeOver(this.form);
    this.publish({ ...this.freshState(), isSubmitting: this.state.isSubmitting });
  }

  emit(moment: "changing" | "changed"): void {
    const { payload } = this.tree.root;
    const listener = this.settings[moment === "changing" ? "onChanging" : "onChange"];
    if (listener) this.echoes.expect(payload);
    listener?.(payload);
    if (moment === "changing") this.reach("edited");
  }

  private validateAt(slot: Slot, moment: ValidationMoment): void {
    const { validateOn = "submit", revalidateOn = "changing" } = this.settings;
    const isDue = (mode: ValidationMoment): boolean => mode === moment || mode === "changing";
    const isFirst = !slot.isValidated && isDue(validateOn);
    if (isFirst) {
      for (const one of slot.lineage) one.isValidated = true;
      this.validation.hasBegun = true;
    }
    const isStale = this.validatedRevision !== this.revision;
    const hasErrors = this.validation.hasBegun || this.state.errors.length > 0;
    if (!isFirst && !(isStale && hasErrors && isDue(revalidateOn))) return;
    this.validatedRevision = this.revision;
    void this.validation.trigger();
  }
}
