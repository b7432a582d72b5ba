"use client";

import { useMemo } from "react";
import type { FieldError, SchemaSource } from "../../schema/model/model.js";
import type { InferValue } from "../../schema/sources/config/defineSchema.js";
import { useStore } from "../../ui/hooks/useStore.js";
import type { FormOptions, SchemaFormHandle } from "./options.js";
import { toFieldError } from "./store/submit.js";
import { useFormEngine, type FormEngine } from "./useFormEngine.js";

/** A form's methods and a snapshot of its state. Each change gives a new snapshot. */
export interface SchemaFormState extends SchemaFormHandle {
  /** The value so far, valid or not. */
  value: unknown;
  /** The errors on show. */
  errors: readonly FieldError[];
  isSubmitting: boolean;
}

const engines = new WeakMap<SchemaFormState, FormEngine>();

export function engineOf(form: SchemaFormState): FormEngine {
  const engine = engines.get(form);
  if (!engine) throw new Error("`form` must be the very object that useSchemaForm returned.");
  return engine;
}

/** A form with no layout. Draw it with `<SchemaForm form>` and `<SchemaField>`. */
export function useSchemaForm<const Source extends SchemaSource>(
  options: FormOptions<InferValue<Source>> & { schema: Source },
): SchemaFormState;
export function useSchemaForm(
  options: FormOptions<unknown> & { schema: SchemaSource },
): SchemaFormState {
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
