"use client";

import type { ReactNode } from "react";
import type { Path } from "../../base/path.js";
import type { CheckedProps, Retyped } from "../../schema/inference/checked.js";
import type { ExpectedName } from "../../schema/inference/names.js";
import { SchemaError } from "../../schema/SchemaError.js";
import { SchemaErrorView } from "../SchemaErrorView.js";
import { FormScope } from "./FormScope.js";
import { useNamedField } from "./useNamedField.js";
import { engineOf, type FormState, type SchemaFormState } from "./useSchemaForm.js";
import { useEnvironment } from "./views/context.js";
import { FieldView } from "./views/FieldView.js";

export interface SchemaFieldProps {
  /** Such as `address.city` or `lines[0].qty`, or a list of keys. */
  name: string | Path;
  /** From `useSchemaForm`. @default the SchemaForm around it */
  form?: SchemaFormState;
}

function NamedField({ name }: SchemaFieldProps): ReactNode {
  const { field, declared } = useNamedField(useEnvironment().store, name);
  if (field) return <FieldView key={field.id} field={field} />;
  return declared instanceof SchemaError ? <SchemaErrorView error={declared} /> : null;
}

/** One field of a form, with its label and error, or a whole object or list. */
export function SchemaField<Name extends string = string, Draft = unknown>(
  props: CheckedProps<
    { name: Name | Path; form?: FormState<Draft> },
    Retyped<SchemaFieldProps, { name: ExpectedName<Name, Draft> | Path }>,
    Name
  >,
): ReactNode;
export function SchemaField({ name, form }: SchemaFieldProps): ReactNode {
  if (!form) return <NamedField name={name} />;
  const engine = engineOf(form);
  if (engine.error) return <SchemaErrorView error={engine.error} />;
  return (
    <FormScope engine={engine}>
      <NamedField name={name} />
    </FormScope>
  );
}
