"use client";

import { createContext, useContext, useSyncExternalStore } from "react";
import type { FormMessages } from "../../i18n/en/form.js";
import type { TypeContext } from "../../schema/types/TypeDefinition.js";
import type { InputRegistry } from "../types/resolveInput.js";
import type { FormOptions } from "./options.js";
import type { FormState, FormStore } from "./state/FormStore.js";
import type { Slot, View } from "./state/Slot.js";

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

export function useView(slot: Slot): View {
  const read = (): View | undefined => slot.view;
  const view = useSyncExternalStore(slot.subscribe, read, read);
  if (!view) throw new Error("A field was drawn before the form had published it.");
  return view;
}

/** One part of the form's state. `select` must give the same value until that part changes. */
export function useFormState<Part>(store: FormStore, select: (state: FormState) => Part): Part {
  const read = (): Part => select(store.state);
  return useSyncExternalStore(store.subscribe, read, read);
}

/** The id of a slot's main control, or of another of its parts. */
export function idOf({ formId }: FormEnvironment, slot: Slot, part?: string): string {
  return part ? `${formId}-${slot.id}-${part}` : `${formId}-${slot.id}`;
}
