"use client";

import { useImperativeHandle, type ReactNode, type Ref } from "react";
import type { SchemaSource } from "../../schema/model/model.js";
import type { InferValue } from "../../schema/sources/config/defineSchema.js";
import { useEnvironment, useFormState } from "./context.js";
import { FormShell, type FormAttributes } from "./FormShell.js";
import type { FormOptions, SchemaFormHandle } from "./options.js";
import { useFormEngine } from "./useFormEngine.js";
import { engineOf, type SchemaFormState } from "./useSchemaForm.js";
import { FormActions } from "./views/FormActions.js";
import { SlotView } from "./views/SlotView.js";
import { Summary } from "./views/Summary.js";

export interface SchemaFormProps<Source extends SchemaSource = SchemaSource>
  extends FormOptions<InferValue<Source>>, FormAttributes {
  /** A field config, a JSON Schema, a Zod schema or a Model. */
  schema: Source;
  /** @default "Submit" */
  submitLabel?: ReactNode;
  /** Takes the place of the submit button. With `null`, there is none. */
  children?: ReactNode;
  ref?: Ref<SchemaFormHandle>;
}

interface HandMadeProps extends FormAttributes {
  /** From `useSchemaForm`. */
  form: SchemaFormState;
  /** The layout: `SchemaField`s, a submit button and anything else. */
  children: ReactNode;
}

function attributesOf(props: FormAttributes): FormAttributes {
  const { id, name, className, style, autoComplete } = props;
  const aria = Object.entries(props).filter(([key]) => /^(aria|data)-/.test(key));
  return { id, name, className, style, autoComplete, ...Object.fromEntries(aria) };
}

function Fields(): ReactNode {
  const root = useFormState(useEnvironment().store, (state) => state.root);
  return <SlotView key={root.id} slot={root} />;
}

function GeneratedForm(props: SchemaFormProps): ReactNode {
  const { schema, submitLabel, children, ref, ...options } = props;
  const engine = useFormEngine(schema, options);
  useImperativeHandle(ref, () => engine.handle, [engine.handle]);
  return (
    <FormShell engine={engine} attributes={attributesOf(options)} hasLayout>
      <Fields />
      <Summary />
      <FormActions submitLabel={submitLabel}>{children}</FormActions>
    </FormShell>
  );
}

/** A validated form from a schema or, given `form`, the frame around a layout of your own. */
export function SchemaForm<const Source extends SchemaSource>(
  props: SchemaFormProps<Source> | HandMadeProps,
): ReactNode;
export function SchemaForm(props: SchemaFormProps | HandMadeProps): ReactNode {
  if (!("form" in props)) return <GeneratedForm {...props} />;
  return (
    <FormShell engine={engineOf(props.form)} attributes={attributesOf(props)} hasLayout={false}>
      {props.children}
      <Summary />
    </FormShell>
  );
}
