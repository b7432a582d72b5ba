import { isSameValue } from "../../../base/equality.js";
import { mergeKeepingMine, mergeRecords, type Clash, type Side } from "../../../base/merge.js";
import { pathToName } from "../../../base/path.js";
import { createStore } from "../../../base/store.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { withComputed } from "../../../data/records/withComputed.js";
import { fieldAt } from "../../../schema/model/fields.js";
import type { ValidateOptions } from "../../../schema/model/model.js";
import type { SchemaFormHandle } from "../../form/options.js";
import type { Bound } from "../resources/bind.js";
import type { WriteModel } from "../resources/models.js";
import { hasSourceChanged, SourceChanged } from "../state/source.js";
import { checkEdit } from "../write/checkEdit.js";
import { saveNew, saveOver, type Written } from "../write/saveOver.js";
import { withoutIdentities } from "../write/withoutIdentities.js";
import { withUntickedBoxes } from "../write/withUntickedBoxes.js";
import { asRecord, isInForm, toFormValue } from "./values.js";

export interface EditContext {
  resource: Bound;
  write: WriteModel;
  form: SchemaFormHandle;
  options: ValidateOptions & { timezone: string };
}

/** Whose value to keep, by field name, such as `address.city`. The default is "mine". */
export type Choices = Readonly<Record<string, Side>>;

export interface Stored {
  id: Id;
  record: DataRecord;
  /** What it was read through. */
  resource: Bound;
}

export interface SessionState {
  /** The stored record that the form is compared with. Undefined while creating. */
  base: Stored | undefined;
  /** Set while the user has to choose between their values and someone else's. */
  conflict: { theirs: DataRecord; clashes: Clash[] } | undefined;
}

export class ConflictError extends Error {}

/** Saves one form's value, merging it with changes that others made to the stored record. */
export class EditSession {
  readonly state = createStore<SessionState>({ base: undefined, conflict: undefined });
  private edits = 0;
  private isMerging = false;
  /** The record that the form held before someone deleted it. */
  private deleted: Stored | undefined;

  /** The stored record that the form's value began as. */
  get origin(): DataRecord | undefined {
    return (this.state.get().base ?? this.deleted)?.record;
  }

  noteEdit(): void {
    if (!this.isMerging) this.edits += 1;
  }

  /** Stores the form's value. `isComplete` is false if the user kept typing meanwhile. */
  async save(context: EditContext): Promise<Written & { isComplete: boolean }> {
    const { resource, form } = context;
    const { base } = this.state.get();
    const editsBefore = this.edits;
    const submitted = asRecord(form.getValue());
    const written = base
      ? await this.update(context, base, submitted)
      : await this.create(context, submitted);
    const { record } = written;
    const id = resource.idOf(record) ?? base?.id;
    this.state.set({
      base: id === undefined ? undefined : { id, record, resource },
      conflict: undefined,
    });
    this.takeServerChanges(context, written);
    return { ...written, isComplete: this.edits === editsBefore };
  }

  private update(context: EditContext, base: Stored, submitted: DataRecord): Promise<Written> {
    const { resource, write, options } = context;
    return saveOver(resource, base.id, async (theirs) => {
      if (await hasSourceChanged(base, resource, theirs)) throw new SourceChanged();
      const { value, clashes } = this.merge(context, { base: base.record, theirs }, submitted, {});
      if (clashes.length > 0) {
        this.state.set({ ...this.state.get(), conflict: { theirs, clashes } });
        throw new ConflictError();
      }
      this.adopt(context, theirs, {});
      return checkEdit(write, value, theirs, options);
    });
  }

  private async create(context: EditContext, submitted: DataRecord): Promise<Written> {
    const { resource, write, options } = context;
    const { deleted } = this;
    const record = await checkEdit(write, submitted, deleted?.record, options);
    if (deleted) {
      const serversOwn = [
        resource.identifier,
        ...resource.createModel().omitted.map(({ key }) => key),
      ];
      const isGenerated = (key: string): boolean =>
        serversOwn.includes(key) && !isInForm(resource.createModel(), key);
      const own = Object.entries(record).filter(([key]) => !isGenerated(key));
      return saveNew(resource, withoutIdentities(resource, Object.fromEntries(own), deleted.id));
    }
    // A local provider has no defaults of its own, so there an absent key stays unticked.
    const whole = resource.isLocal
      ? record
      : withUntickedBoxes(write.form.root, record, options.timezone);
    return saveNew(resource, asRecord(whole));
  }

  /** What the server made of a save goes into a form that stays open, or the next save would undo it. */
  private takeServerChanges({ write, form }: EditContext, { sent, record }: Written): void {
    const mine = asRecord(form.getValue());
    const base = toFormValue(write, sent);
    const unread = Object.entries(base).filter(([key]) => !Object.hasOwn(record, key));
    const theirs = { ...Object.fromEntries(unread), ...toFormValue(write, record) };
    this.setFormValue(form, asRecord(mergeKeepingMine({ base, mine, theirs })));
  }

  private setFormValue(form: SchemaFormHandle, value: DataRecord): void {
    if (isSameValue(value, form.getValue())) return;
    this.isMerging = true;
    form.setValue(value);
    this.isMerging = false;
  }

  /** Settles the open conflict in the form. With no choices, it stays unsettled until the next save. */
  resolve(context: EditContext, choices: Choices | undefined): void {
    const { base, conflict } = this.state.get();
    this.state.set({ base, conflict: undefined });
    if (conflict && choices) this.adopt(context, conflict.theirs, choices);
  }

  private merge(
    { write, options }: EditContext,
    { base, theirs }: { base: DataRecord; theirs: DataRecord },
    mine: DataRecord,
    choices: Choices,
  ): { value: DataRecord; clashes: Clash[] } {
    const versions = { base: toFormValue(write, base), theirs: toFormValue(write, theirs), mine };
    if (isSameValue(versions.base, versions.theirs)) return { value: mine, clashes: [] };
    const { root } = write.full;
    const clashes: Clash[] = [];
    const merged = mergeRecords(versions, (clash) => {
      // Nobody typed a computed value, and it is worked out again below.
      if (fieldAt(root, clash.path)?.node.hints.computed === undefined) clashes.push(clash);
      return choices[pathToName(clash.path)] === "theirs" ? "theirs" : "mine";
    });
    return { value: withComputed(root, merged, options.timezone), clashes };
  }

  /** Merges someone else's changes into the form, and makes their record the base of later merges. */
  private adopt(context: EditContext, theirs: DataRecord, choices: Choices): void {
    const { base } = this.state.get();
    if (!base) return;
    const shown = asRecord(context.form.getValue());
    const { value } = this.merge(context, { base: base.record, theirs }, shown, choices);
    this.state.set({ base: { ...base, record: theirs }, conflict: undefined });
    this.setFormValue(context.form, value);
  }

  /** Makes the next save create a record, as when the one being edited has been deleted. */
  detach(): void {
    this.deleted = this.state.get().base ?? this.deleted;
    this.state.set({ base: undefined, conflict: undefined });
  }

  /** Sets the record that editing begins from, once it has loaded. */
  begin(base: Stored): void {
    this.state.set({ base, conflict: undefined });
  }
}
