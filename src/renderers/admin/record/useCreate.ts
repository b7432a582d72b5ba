"use client";

import { useState } from "react";
import { withValue } from "../../../base/withValue.js";
import type { ProviderError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import type { Draft } from "../../../schema/inference/values.js";
import { leavesOf } from "../../../data/records/leaves.js";
import type { Bound } from "../resources/bind.js";
import type { CreateScope, Resource } from "../resources/resource.js";
import type { InferRecord } from "../resources/defineResource.js";
import { useResource } from "../resources/useResource.js";
import { useRecord } from "./useRecord.js";
import {
  useRecordForm,
  type Conflict,
  type RecordFormProps,
  type SaveOptions,
} from "./useRecordForm.js";
import { toFormValue } from "./values.js";
import { withoutIdentities } from "../write/withoutIdentities.js";
import { withFilteredValues } from "../resources/permanentFilters.js";

export interface CreateOptions<Row = DataRecord> extends CreateScope, SaveOptions<Row> {
  /** What the form starts with, which wins over the schema's defaults and the copied record. */
  defaultValues?: Draft<Row>;
}

/** What `useCreate` returns. */
export interface CreateState {
  /** Undefined while the record to copy is loading. */
  formProps: RecordFormProps | undefined;
  /** Why the record to copy could not be loaded. */
  error: ProviderError | undefined;
  /** Reads again, as after an error. */
  refetch: () => void;
  /** The form has changes that are not saved. */
  isDirty: boolean;
  /** A save is under way. */
  isSaving: boolean;
  /** The record exists by now, because the user kept typing while it was being created. */
  isCreated: boolean;
  /** An edit conflict, which is possible only if the form stays open after its first save. */
  conflict: Conflict | undefined;
}

/** A record without what must not be copied: its identities, its secrets and the server's own fields. */
function copyOf(resource: Bound, record: DataRecord): DataRecord {
  const write = resource.createModel();
  const secrets = leavesOf(write.full.root).filter(({ isSecret }) => isSecret);
  const unseen = Object.keys(record).filter((key) => !resource.shows(key, record));
  const paths = [
    [resource.identifier],
    ...unseen.map((key) => [key]),
    ...secrets.map(({ path }) => path),
  ];
  const value = withoutIdentities(resource, toFormValue(write, record), resource.idOf(record));
  return paths.reduce((copy, path) => withValue(copy, path, undefined), value);
}

/** The create and duplicate screens without their view. */
export function useCreate<Source extends Resource = Resource>(
  options: CreateOptions<InferRecord<Source>>,
): CreateState;
export function useCreate(options: CreateOptions): CreateState {
  const resource = useResource(options);
  const { record, isFresh, error, refetch } = useRecord(resource, options.copyOf, "show");
  const [copy, setCopy] = useState<DataRecord>();
  if (!copy && record && isFresh) setCopy(copyOf(resource, record));
  const { formProps, isDirty, isSaving, conflict, base } = useRecordForm(
    resource,
    resource.createModel(),
    undefined,
    options,
  );
  const state = { refetch, isDirty, isSaving, conflict, isCreated: base !== undefined };
  if (options.copyOf !== undefined && !copy) return { ...state, formProps: undefined, error };
  const write = resource.createModel();
  const filtered = toFormValue(write, withFilteredValues({}, resource.filters, write.full.root));
  const defaultValues = { ...filtered, ...copy, ...options.defaultValues };
  return { ...state, formProps: { ...formProps, defaultValues }, error: undefined };
}
