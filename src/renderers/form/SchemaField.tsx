"use client";

import type { ReactNode } from "react";
import { nameToPath, pathToName, type Path } from "../../base/path.js";
import { fieldAt, missingField } from "../../schema/model/fields.js";
import { SchemaError } from "../../schema/SchemaError.js";
import { SchemaErrorView } from "../SchemaErrorView.js";
import { FormContext, useEnvironment, useFormState } from "./context.js";
import { findSlot } from "./state/Slot.js";
import { engineOf, type SchemaFormState } from "./useSchemaForm.js";
import { SlotView } from "./views/SlotView.js";

export interface SchemaFieldProps {
  /** Such as `address.city` or `lines[0].qty`, or a list of keys. */
  name: string | Path;
  /** From `useSchemaForm`. @default the SchemaForm around it */
  form?: SchemaFormState;
}

function NamedField({ name }: SchemaFieldProps): ReactNode {
  const { store } = useEnvironment();
  const root = useFormState(store, (state) => state.root);
  const path = typeof name === "string" ? nameToPath(name) : name;
  const slot = useFormState(store, (state) => {
    const [found, rest] = findSlot(state.root, path);
    return rest.length === 0 ? found : undefined;
  });
  if (slot) return <SlotView key={slot.id} slot={slot} />;
  // It is declared, but hidden for now.
  if (fieldAt(root.declared, path)) return null;
  const holder = fieldAt(root.declared, path.slice(0, -1))?.node ?? root.declared;
  const message = missingField(holder, path.at(-1) ?? "");
  return <SchemaErrorView error={new SchemaError([{ path: pathToName(path), message }])} />;
}

/** One field of a form, with its label and error, or a whole object or list. */
export function SchemaField({ name, form }: SchemaFieldProps): ReactNode {
  if (!form) return <NamedField name={name} />;
  const { environment, error } = engineOf(form);
  if (error) return <SchemaErrorView error={error} />;
  return (
    <FormContext.Provider value={environment}>
      <NamedField name={name} />
    </FormContext.Provider>
  );
}
