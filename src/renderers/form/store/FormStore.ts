import { isEqual, sameItems } from "../../../base/equality.js";
import { createStore, Emitter, type Store } from "../../../base/store.js";
import { validationMessages } from "../../../i18n/en/validation.js";
import { detachedValues } from "../hookForm/detachedValues.js";
import { errorName } from "../hookForm/errors.js";
import { HookForm, type OutsideChange, type Validate } from "../hookForm/HookForm.js";
import type { FormBehaviour } from "../options.js";
import type { AffectedFields } from "../tree/AffectedFields.js";
import { startsCollapsed } from "../tree/collapse.js";
import type { FieldState, HeldError } from "../tree/FieldState.js";
import { FieldTree, type TreeStart } from "../tree/FieldTree.js";
import { inheritReactKeys } from "../tree/inheritReactKeys.js";
import { forEachField } from "../tree/walk.js";
import { cancelChecks } from "../validation/checks.js";
import { Validator, type ValidatorSettings } from "../validation/Validator.js";
import { FieldSnapshots, type ShownError } from "./FieldSnapshots.js";
import { FormErrors } from "./FormErrors.js";
import { OptionRecords } from "./OptionRecords.js";
import { PendingEmittedValues } from "./PendingEmittedValues.js";
import { PointerWatcher } from "./PointerWatcher.js";

export interface StoreSettings extends FormBehaviour<unknown>, ValidatorSettings {
  hasWidget: (name: string) => boolean;
}

/** Asks the page to focus a field, a named part of one, or else the first error. */
export interface FocusRequest {
  field?: FieldState;
  part?: string;
  shouldSelect?: boolean;
}

export interface FormState {
  root: FieldState;
  value: unknown;
  /** How many fields are on screen. */
  size: number;
  errors: readonly ShownError[];
  isSubmitting: boolean;
  /** A submit or a wizard's step has failed. */
  showsSummary: boolean;
  focus: FocusRequest | undefined;
  /** For screen readers. */
  announcement: string;
  draft: "restored" | "unreadable" | "failed" | undefined;
  /** Undoes the restoring of a draft. */
  discardDraft?: () => void;
}

/** A record was loaded, the value was edited, or its edits were sent or given up. */
export type FormEvent = "loaded" | "edited" | "settled";

const idle = { showsSummary: false, focus: undefined, announcement: "", draft: undefined };

/** A form's state outside React. The functions of this folder's other files change it. */
export class FormStore {
  settings: StoreSettings;
  tree: FieldTree;
  /** Counts the changes of value. */
  revision = 0;
  /** The revisions as of the last `onChange`, and of the last validation after an edit. */
  finishedRevision = 0;
  validatedRevision = 0;
  /** What react-hook-form's `reset()` goes back to. */
  start: TreeStart;
  /** The payload of `start`, which `formState.isDirty` compares with. */
  startPayload: unknown;
  /** The payload last loaded or submitted, which `isDirty()` compares with. */
  savedPayload: unknown;
  /** The payload given to `onSubmit`, until it fails or a new `value` arrives. */
  sent: { payload: unknown } | undefined;
  /** The key under which the edits on screen are kept as a draft. */
  draftKey: string | undefined;
  readonly state: Store<FormState>;
  readonly snapshots = new FieldSnapshots();
  readonly events = new Emitter<FormEvent>();
  readonly emitted = new PendingEmittedValues();
  readonly optionRecords = new OptionRecords();
  readonly pointer = new PointerWatcher();
  readonly validator: Validator = new Validator(this);
  readonly hookForm: HookForm;
  readonly errors: FormErrors;
  /** What the resolver's last run gave to submit. */
  output: unknown;
  private scope: readonly FieldState[] = [];
  private lastId = 0;

  constructor(
    settings: StoreSettings,
    onOutsideChange: (store: FormStore, change: OutsideChange) => void,
  ) {
    this.settings = settings;
    this.start = startOf(settings);
    this.tree = this.createTree(this.start);
    const { root } = this.tree;
    this.startPayload = this.savedPayload = root.payload;
    this.hookForm = new HookForm({
      defaultValues: this.tree.values.all(),
      validate: () => this.resolve(),
      isDirty: () => this.differsFrom(this.startPayload),
      onOutsideChange: (change) => onOutsideChange(this, change),
    });
    this.tree.values = this.hookForm;
    this.errors = new FormErrors(this.hookForm);
    this.state = createStore<FormState>({
      ...idle,
      root,
      value: undefined,
      size: 0,
      errors: [],
      isSubmitting: false,
    });
    this.publish();
  }

  get isDirty(): boolean {
    return this.differsFrom(this.savedPayload);
  }

  /** A tree that is not on screen. With `isComplete`, the keys that its value lacks get no defaults. */
  createTree(start: TreeStart, isComplete = false): FieldTree {
    const tree = new FieldTree(this.settings.model.root, start, detachedValues(), () => ({
      timezone: this.settings.context.timezone,
      hasWidget: this.settings.hasWidget,
      keepsLoadedNull: this.settings.model.sourceKind === "config",
      optionRecord: (node, value) => this.optionRecords.find(node, value),
      nextId: () => ++this.lastId,
    }));
    tree.sync({ isLoading: true, isComplete });
    tree.isLarge = startsCollapsed(tree.root);
    return tree;
  }

  /** Puts a tree on screen, once react-hook-form holds its values. */
  showTree(tree: FieldTree): void {
    cancelChecks(this.tree.root);
    inheritReactKeys(tree.root, this.tree.root);
    tree.values = this.hookForm;
    this.tree = tree;
    this.revision++;
    this.emitted.clear();
    this.sent = undefined;
    this.validator.hasStarted = false;
    this.errors.read(tree.root, this.hookForm.errors);
    this.publish(idle);
    this.hookForm.updateFormState();
  }

  /** Tells the fields and the form's own listeners of whatever has changed. */
  publish(change: Partial<FormState> = {}, only?: AffectedFields): void {
    const { root, size } = this.tree;
    const before = this.state.get();
    const unplaced = [...this.errors.unplaced.values()]
      .flatMap((error) => this.textOf(error).split("\n"))
      .map((message) => ({ field: root, message }));
    const errors = [...unplaced, ...this.snapshots.publish(this.tree, this.shownError, only)];
    const flatten = (list: readonly ShownError[]): unknown[] =>
      list.flatMap(({ field, message }) => [field, field.name, message]);
    const isSame = sameItems(flatten(errors), flatten(before.errors));
    this.state.set({
      ...before,
      root,
      size,
      value: root.payload,
      errors: isSame ? before.errors : errors,
      ...change,
    });
  }

  /** `publish`, for when nothing but errors can have changed. */
  publishErrors(): void {
    this.publish({}, this.snapshots.withStaleErrors(this.tree.root, this.shownError));
  }

  /** Calls `onChanging` or `onChange`. */
  emit(moment: "changing" | "changed"): void {
    const { payload } = this.tree.root;
    const listener = this.settings[moment === "changing" ? "onChanging" : "onChange"];
    if (listener) this.emitted.add(payload);
    listener?.(payload);
    if (moment === "changing") this.events.emit("edited");
  }

  /** Validates the fields of `scope` in full, and updates the errors of those validated before. */
  async validate(scope: readonly FieldState[] = []): Promise<void> {
    const run = await this.validator.run(scope, scope.length === 0 ? "shown" : "all");
    const { root } = this.tree;
    let hasChanged = false;
    forEachField(root, (field) => {
      const error = this.validator.shownErrorOf(field, run);
      hasChanged ||= error?.message !== field.validity.error?.message;
      field.validity.error = error;
    });
    if (this.errors.write(root) || hasChanged) this.publishErrors();
  }

  onCheckAnswered(): void {
    this.publish();
    this.hookForm.updateFormState();
    void this.validate();
  }

  /** react-hook-form calls its resolver before its first `await`, so that run gets this scope. */
  withScope<Result>(scope: readonly FieldState[], call: () => Result): Result {
    this.scope = scope;
    try {
      return call();
    } finally {
      this.scope = [];
    }
  }

  private async resolve(): ReturnType<Validate> {
    const { scope } = this;
    const run = await this.validator.run(scope);
    const errors = new Map<string, string>();
    forEachField(this.tree.root, (field) => {
      const message = this.validator.errorOf(field, run);
      if (message !== undefined) errors.set(errorName(field.inner), message);
    });
    if (scope.length > 0) this.output = run.output;
    return { errors, output: run.output };
  }

  private readonly shownError = (field: FieldState): string | undefined => {
    const { error } = field.validity;
    return this.validator.inputError(field) ?? (error && this.textOf(error));
  };

  /** `setError` needs no message. */
  private textOf({ message }: HeldError): string {
    return (
      message || (this.settings.context.messages?.validation?.invalid ?? validationMessages.invalid)
    );
  }

  private differsFrom(payload: unknown): boolean {
    const { root } = this.tree;
    let differs = !isEqual(root.payload, payload);
    if (!differs)
      forEachField(root, (field) => (differs ||= field.interaction.parseError !== undefined));
    return differs;
  }
}

/** What the props say that the form starts with. */
export function startOf({ value, defaultValues }: StoreSettings): TreeStart {
  return { loaded: value, value: value === undefined ? defaultValues : value };
}
