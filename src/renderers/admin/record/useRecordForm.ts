"use client";

import { useRef, useState, type RefObject } from "react";
import type { Clash } from "../../../base/merge.js";
import {
  toProviderError,
  type FieldProblem,
  type ProviderError,
} from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import type { AdminMessages } from "../../../i18n/en/admin.js";
import type { Model } from "../../../schema/model/model.js";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import type { FormOptions, SchemaFormHandle } from "../../form/options.js";
import { explainFailure } from "../parts/describeFailure.js";
import { useListPath } from "../parts/useCrumbs.js";
import { useOptionSources } from "../references/useOptionSources.js";
import type { Bound } from "../resources/bind.js";
import type { WriteModel } from "../resources/models.js";
import { useUnsaved } from "../routing/useUnsaved.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import {
  ConflictError,
  EditSession,
  type Choices,
  type Stored,
  type EditContext,
} from "./EditSession.js";
import { recordKey } from "./useRecord.js";
import { SourceChanged } from "../state/source.js";
import { newErrors } from "../write/checkEdit.js";
import { describeDifferences, isInDoubt } from "../write/describeWrite.js";

export interface SaveOptions<Row = DataRecord> {
  /** Called after a save, in place of going to the record's page. */
  onSaved?: (record: Row) => void;
}

/** To be spread on a `SchemaForm`. */
export interface RecordFormProps extends FormOptions<unknown> {
  /** The compiled schema of the form. */
  schema: Model;
  /** Lets the hook read and submit the form. */
  ref: RefObject<SchemaFormHandle | null>;
}

export interface Conflict {
  /** The fields that both changed. */
  clashes: readonly Clash[];
  /** Puts the chosen values in the form, and saves. */
  resolve: (choices: Choices) => void;
  /** Leaves the form as it is, unsaved. */
  dismiss: () => void;
}

interface RecordForm {
  formProps: RecordFormProps;
  isDirty: boolean;
  isSaving: boolean;
  conflict: Conflict | undefined;
  base: DataRecord | undefined;
  saveAsNew: () => void;
}

function toFormErrors(
  error: ProviderError,
  isNew: boolean,
  resource: Bound,
  messages: AdminMessages,
): readonly FieldProblem[] {
  if (error.errors.length > 0) return error.errors;
  if (error.kind === "duplicate")
    return [{ path: [resource.identifier], message: messages.duplicateId }];
  if (error.kind === "notFound" && !isNew) return [{ message: messages.deletedElsewhere }];
  const more =
    isNew && isInDoubt(error)
      ? [messages.nothingLost, messages.mayHaveBeenCreated]
      : [messages.nothingLost];
  return [{ message: explainFailure(error, messages, ...more) }];
}

/** What creating and editing share: saving, merging, and the guard on unsaved changes. */
export function useRecordForm(
  resource: Bound,
  write: WriteModel,
  start: Stored | undefined,
  { onSaved }: SaveOptions,
): RecordForm {
  const { client, notices, navigation, renewSource } = useAdmin();
  const messages = useAdminMessages();
  const options = useValidateOptions();
  const optionSources = useOptionSources(resource, { offersCreate: true });
  const listPath = useListPath(resource);
  const ref = useRef<SchemaFormHandle>(null);
  const [isDirty, setDirty] = useUnsaved();
  const [isSaving, setSaving] = useState(false);
  const [session] = useState(() => new EditSession());
  const { base, conflict } = useStore(session.state);
  useLayoutEffect(() => start && session.begin(start), [session, start]);

  function editContext(): EditContext {
    if (!ref.current) throw new Error("Spread all of formProps, with its ref, on the SchemaForm.");
    return { resource, write, options, form: ref.current };
  }

  function leave(record: DataRecord): void {
    const id = resource.idOf(record);
    setDirty(false);
    if (onSaved) return onSaved(record);
    const canShow = id !== undefined && resource.can("show", record);
    navigation.navigate(canShow ? resource.pathOf("show", id) : listPath, { replace: true });
  }

  async function onSubmit(): Promise<{ ok: boolean; errors?: readonly FieldProblem[] }> {
    const isNew = session.state.get().base === undefined;
    setSaving(true);
    try {
      const written = await session.save(editContext());
      const { record, isComplete } = written;
      const id = resource.idOf(record);
      if (id !== undefined) client.setQueryData(recordKey(resource, id), record);
      void client.invalidateQueries();
      const text = (isNew ? messages.created : messages.saved)(resource.labelOf(record));
      notices.add({ text, warning: describeDifferences(resource, written) });
      // No redirect if the user has left the screen, or kept typing during the save.
      if (isComplete && ref.current) leave(record);
      return { ok: true };
    } catch (thrown) {
      if (thrown instanceof SourceChanged) {
        renewSource();
        return { ok: false };
      }
      if (thrown instanceof ConflictError)
        return { ok: false, errors: [{ message: messages.clashPending }] };
      const error = toProviderError(thrown);
      if (error.kind === "notFound") void client.invalidateQueries({ queryKey: [resource.path] });
      if (!ref.current) notices.add({ text: messages.notSaved, failure: error });
      return { ok: false, errors: toFormErrors(error, isNew, resource, messages) };
    } finally {
      setSaving(false);
    }
  }

  function onChanging(): void {
    session.noteEdit();
    setDirty(ref.current?.isDirty() ?? false);
  }

  return {
    formProps: {
      ...resource.definition.form,
      schema: write.form,
      ref,
      optionSources,
      onSubmit,
      onChanging,
      async filterErrors(errors, value) {
        const { origin } = session;
        return origin ? newErrors(write, origin, { value, errors }, options) : errors;
      },
    },
    isDirty,
    isSaving,
    base: base?.record,
    conflict: conflict && {
      clashes: conflict.clashes,
      dismiss: () => session.resolve(editContext(), undefined),
      resolve(choices) {
        session.resolve(editContext(), choices);
        void ref.current?.submit();
      },
    },
    saveAsNew() {
      session.detach();
      void ref.current?.submit();
    },
  };
}
