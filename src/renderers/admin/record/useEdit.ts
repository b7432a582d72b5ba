"use client";

import { useEffect, useMemo, useState } from "react";
import { isSameValue } from "../../../base/equality.js";
import type { ProviderError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import type { RecordScope, Resource } from "../resources/resource.js";
import type { InferRecord } from "../resources/defineResource.js";
import { useResource } from "../resources/useResource.js";
import type { Stored } from "./EditSession.js";
import { useRecord } from "./useRecord.js";
import {
  useRecordForm,
  type Conflict,
  type RecordFormProps,
  type SaveOptions,
} from "./useRecordForm.js";
import { toFormValue } from "./values.js";
import type { FieldError } from "../../../schema/model/model.js";
import { useAdmin } from "../state/context.js";
import { hasSourceChanged } from "../state/source.js";
import { useStoredErrors } from "./useStoredErrors.js";

/** What `useEdit` returns. */
export interface EditState<Row = DataRecord> {
  /** The record as it was when editing began. */
  record: Row | undefined;
  /** Undefined until the record has loaded. From then on, nothing takes the form away. */
  formProps: RecordFormProps | undefined;
  /** Why the record could not be loaded. */
  error: ProviderError | undefined;
  /** Reads again, as after an error. */
  refetch: () => void;
  /** The form has changes that are not saved. */
  isDirty: boolean;
  /** A save is under way. */
  isSaving: boolean;
  /** What someone else is known to have done to the record meanwhile. */
  elsewhere: "changed" | "deleted" | undefined;
  /** Set when a save has found fields that someone else changed too. */
  conflict: Conflict | undefined;
  /** Where the stored record doesn't fit the schema. Those values block no save while they are untouched. */
  warnings: readonly FieldError[];
  /** Stores the form's value as a new record. */
  saveAsNew: () => void;
}

/** The edit screen without its view. It stays with its first record: give its component a `key` to change. */
export function useEdit<Source extends Resource = Resource>(
  options: RecordScope & SaveOptions<InferRecord<Source>>,
): EditState<InferRecord<Source>>;
export function useEdit(options: RecordScope & SaveOptions): EditState {
  const { id } = options;
  const resource = useResource(options);

  const { record: latest, isFresh, error, refetch } = useRecord(resource, id, "edit");
  // A `value` that followed each refetch would reset the form, so the first fresh record is held.
  const [start, setStart] = useState<Stored>();
  if (!start && latest && isFresh) setStart({ id, record: latest, resource });
  const write = useMemo(() => resource.editModel(start?.record), [resource, start]);
  const { formProps, base, ...form } = useRecordForm(resource, write, start, options);
  const warnings = useStoredErrors(write, start?.record);

  const { renewSource } = useAdmin();
  const isGone = error?.kind === "notFound";
  useEffect(() => {
    if (!start || (!latest && !isGone)) return;
    void hasSourceChanged(start, resource, latest).then(
      (hasChanged) => hasChanged && renewSource(),
    );
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- Only a new read can tell.
  }, [latest, isGone]);

  if (!start)
    return {
      ...form,
      warnings,
      record: undefined,
      formProps: undefined,
      elsewhere: undefined,
      error,
      refetch,
    };

  const hasChanged =
    base &&
    latest &&
    ![base, start.record].some((known) =>
      isSameValue(toFormValue(write, known), toFormValue(write, latest)),
    );
  const change = hasChanged ? "changed" : undefined;
  return {
    ...form,
    warnings,
    record: start.record,
    formProps: { ...formProps, value: toFormValue(write, start.record) },
    elsewhere: error?.kind === "notFound" ? "deleted" : change,
    error: undefined,
    refetch,
  };
}
