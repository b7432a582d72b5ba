"use client";

import { useMemo } from "react";
import type { FieldError, SchemaSource } from "../../schema/model/model.js";
import type { InferDraft, InferValue, WithTypes } from "../../schema/inference/values.js";
import type { FieldType } from "../../schema/types/FieldType.js";
import type { CheckedOptions } from "./checkedOptions.js";
import { useStore } from "../../ui/hooks/useStore.js";
import type { FormHandle, FormOptions } from "./options.js";
import { toFieldError } from "./store/submit.js";
import { useFormEngine, type FormEngine } from "./useFormEngine.js";

/** A form's methods and a snapshot of its state. Each change gives a new snapshot. */
export type SchemaFormState<Source extends SchemaSource = SchemaSource> = FormState<
  InferDraft<Source>
>;

export interface FormState<Draft> extends FormHandle<Draft> {
  /** The value so far, valid or not. */
  value: Draft;
  /** The errors on screen. */
  errors: readonly FieldError[];
  /** True from a submit's start until `onSubmit` has settled. */
  isSubmitting: boolean;
}

interface UseFormOptions<Source> extends FormOptions<InferValue<Source>, InferDraft<Source>> {
  /** A field config, a JSON Schema, a Zod schema or a Model. */
  schema: Source;
}

const engines = new WeakMap<SchemaFormState, FormEngine>();

export function engineOf(form: SchemaFormState): FormEngine {
  const engine = engines.get(form);
  if (!engine) throw new Error("`form` must be the very object that useSchemaForm returned.");
  return engine;
}

/** A form with no layout. Draw it with `<SchemaForm form>` and `<SchemaField>`. */
export function useSchemaForm<
  const Source extends SchemaSource,
  Value = unknown,
  const Defaults = unknown,
  Id extends string = string,
  Check extends string = string,
  Types extends FieldType = never,
>(
  options: CheckedOptions<
    UseFormOptions<WithTypes<Source, Types>>,
    Source,
    Value,
    Defaults,
    Id,
    Check,
    Types
  >,
): SchemaFormState<WithTypes<Source, Types>>;
export function useSchemaForm(options: UseFormOptions<SchemaSource>): SchemaFormState {
  const { environment, handle, error } = useFormEngine(options.schema, options);
  const { store } = environment;
  const value = useStore(store.state, (state) => state.value);
  const shown = useStore(store.state, (state) => state.errors);
  const isSubmitting = useStore(store.state, (state) => state.isSubmitting);
  return useMemo(() => {
    const form = { ...handle, value, errors: shown.map(toFieldError), isSubmitting };
    engines.set(form, { environment, handle, error });
    return form;
  }, [environment, handle, error, value, shown, isSubmitting]);
}
