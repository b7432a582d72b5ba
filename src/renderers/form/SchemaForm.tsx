"use client";

import { forwardRef, useImperativeHandle, type ReactNode, type Ref, type RefObject } from "react";
import type { SchemaSource } from "../../schema/model/model.js";
import type { InferDraft, InferValue, WithTypes } from "../../schema/inference/values.js";
import type { FieldType } from "../../schema/types/FieldType.js";
import type { CheckedOptions } from "./checkedOptions.js";
import { useStore } from "../../ui/hooks/useStore.js";
import { FormShell, type FormAttributes } from "./FormShell.js";
import type { FormOptions, SchemaFormHandle } from "./options.js";
import { useFormEngine } from "./useFormEngine.js";
import { engineOf, type SchemaFormState } from "./useSchemaForm.js";
import { useEnvironment } from "./views/context.js";
import { FieldView } from "./views/FieldView.js";
import { FormActions } from "./views/FormActions.js";
import { Summary } from "./views/Summary.js";

export interface SchemaFormProps<Source extends SchemaSource = SchemaSource>
  extends FormOptions<InferValue<Source>, InferDraft<Source>>, FormAttributes {
  /** A field config, a JSON Schema, a Zod schema or a Model. */
  schema: Source;
  /** The text of the submit button. @default "Submit" */
  submitLabel?: ReactNode;
  /** Takes the place of the submit button. With `null`, there is none. */
  children?: ReactNode;
  /** Gets the form's methods, such as `getValue` and `submit`. */
  ref?: Ref<SchemaFormHandle<Source>> | RefObject<SchemaFormHandle | null>;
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
  const root = useStore(useEnvironment().store.state, (state) => state.root);
  return <FieldView key={root.id} field={root} />;
}

function GeneratedForm({
  props,
  handleRef,
}: {
  props: SchemaFormProps;
  handleRef: Ref<SchemaFormHandle>;
}): ReactNode {
  const { schema, submitLabel, children, ...options } = props;
  const engine = useFormEngine(schema, options);
  useImperativeHandle(handleRef, () => engine.handle, [engine.handle]);
  return (
    <FormShell engine={engine} attributes={attributesOf(options)} hasLayout>
      <Fields />
      <Summary />
      <FormActions submitLabel={submitLabel}>{children}</FormActions>
    </FormShell>
  );
}

function drawForm(props: SchemaFormProps | HandMadeProps, ref: Ref<SchemaFormHandle>): ReactNode {
  if (!("form" in props)) return <GeneratedForm props={props} handleRef={ref} />;
  return (
    <FormShell engine={engineOf(props.form)} attributes={attributesOf(props)} hasLayout={false}>
      {props.children}
      <Summary />
    </FormShell>
  );
}

/** The type of `SchemaForm`, with the type parameters that `forwardRef` would drop. */
export type SchemaFormComponent = <
  const Source extends SchemaSource,
  Value = unknown,
  const Defaults = unknown,
  Id extends string = string,
  Check extends string = string,
  Types extends FieldType = never,
>(
  props:
    | CheckedOptions<
        SchemaFormProps<WithTypes<Source, Types>>,
        Source,
        Value,
        Defaults,
        Id,
        Check,
        Types
      >
    | HandMadeProps,
) => ReactNode;

/**
 * A validated form from a schema. For a layout of your own, pass `form` from `useSchemaForm` and
 * `children` in place of the props below.
 */
export const SchemaForm = /* @__PURE__ */ forwardRef(drawForm) as SchemaFormComponent;
