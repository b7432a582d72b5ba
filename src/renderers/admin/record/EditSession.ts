import { isSameValue } from "../../../base/equality.js";
import { mergeRecords, type Clash, type Side } from "../../../base/merge.js";
import { pathToName } from "../../../base/path.js";
import { createStore } from "../../../base/store.js";
import { ValidationError } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { withComputed } from "../../../data/records/withComputed.js";
import { fieldAt } from "../../../schema/model/fields.js";
import type { ValidateOptions } from "../../../schema/model/model.js";
import type { SchemaFormHandle } from "../../form/options.js";
import type { Bound } from "../resources/bind.js";
import type { WriteModel } from "../resources/models.js";
import { saveOver } from "./saveOver.js";
import { asRecord, checkFormValue, needsStandIns, toFormValue, withFormValue } from "./values.js";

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

  noteEdit(): void {
    if (!this.isMerging) this.edits += 1;
  }

  /** Stores the form's value. `isComplete` is false if the user kept typing meanwhile. */
  async save(
    output: unknown,
    context: EditContext,
  ): Promise<{ record: DataRecord; isComplete: boolean }> {
    const { resource, write, form, options } = context;
    const { base } = this.state.get();
    const editsBefore = this.edits;
    const submitted = asRecord(form.getValue());

    async function checked(value: DataRecord, stored?: DataRecord): Promise<DataRecord> {
      if (!needsStandIns(write) && isSameValue(value, submitted)) return asRecord(output);
      const result = await checkFormValue(write, value, stored, options);
      if (result.errors.length > 0) throw new ValidationError(result.errors);
      return result.output;
    }

    const record = base
      ? await saveOver(resource, base.id, async (theirs) => {
          const { value, clashes } = this.merge(
            context,
            { base: base.record, theirs },
            submitted,
            {},
          );
          if (clashes.length > 0) {
            this.state.set({ ...this.state.get(), conflict: { theirs, clashes } });
            throw new ConflictError();
          }
          this.adopt(context, theirs, {});
          return withFormValue(write, theirs, await checked(value, theirs));
        })
      : await resource.create(await checked(submitted));

    const id = resource.idOf(record) ?? base?.id;
    this.state.set({ base: id === undefined ? undefined : { id, record }, conflict: undefined });
    return { record, isComplete: this.edits === editsBefore };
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
    this.state.set({ base: { id: base.id, record: theirs }, conflict: undefined });
    if (isSameValue(value, shown)) return;
    this.isMerging = true;
    context.form.setValue(value);
    this.isMerging = false;
  }

  /** Makes the next save create a record, as when the one being edited has been deleted. */
  detach(): void {
    this.state.set({ base: undefined, conflict: undefined });
  }

  /** Sets the record that editing begins from, once it has loaded. */
  begin(base: Stored): void {
    this.state.set({ base, conflict: undefined });
  }
}
