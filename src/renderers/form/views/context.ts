"use client";

import { createContext, useContext } from "react";
import type { FormMessages } from "../../../i18n/en/form.js";
import type { TypeContext } from "../../../schema/types/TypeDefinition.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import type { InputRegistry } from "../../types/resolveInput.js";
import type { FormOptions } from "../options.js";
import type { FieldSnapshot } from "../store/FieldSnapshots.js";
import type { FormStore } from "../store/FormStore.js";
import type { FieldState } from "../tree/FieldState.js";

/** What every field of a form draws with. When it changes, they all render again. */
export interface FormEnvironment extends Pick<FormOptions<unknown>, "optionSources" | "upload"> {
  store: FormStore;
  inputs: InputRegistry;
  formId: string;
  messages: FormMessages;
  typeContext: TypeContext;
  isReadOnly: boolean;
  /** Undefined for the browser's own. */
  timezone: string | undefined;
}

export const FormContext = createContext<FormEnvironment | undefined>(undefined);

export function useEnvironment(): FormEnvironment {
  const environment = useContext(FormContext);
  if (environment) return environment;
  throw new Error("SchemaField needs a `form` from useSchemaForm, or a SchemaForm around it.");
}

export function useSnapshot(field: FieldState): FieldSnapshot {
  return useStore(useEnvironment().store.snapshots.storeOf(field));
}

/** The id of a field's main control, or of another of its parts. */
export function idOf({ formId }: FormEnvironment, field: FieldState, part?: string): string {
  return part ? `${formId}-${field.id}-${part}` : `${formId}-${field.id}`;
}
