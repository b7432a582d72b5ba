"use client";

import { useContext, useSyncExternalStore } from "react";
import { pathToName, type Path } from "../../base/path.js";
import { withoutMarks } from "../../schema/model/plainLabel.js";
import type { CheckedValue } from "../../schema/inference/checked.js";
import type { ExpectedName, ValueAt } from "../../schema/inference/names.js";
import { SchemaError } from "../../schema/SchemaError.js";
import { useStore } from "../../ui/hooks/useStore.js";
import type { Options } from "../../values/options.js";
import { useEdits } from "../types/inputs/useEdits.js";
import { useOptions } from "../types/inputs/useOptions.js";
import { blurField, editValue, finishEdit, setParseError } from "./store/edits.js";
import type { FieldSnapshot } from "./store/FieldSnapshots.js";
import { unknownNode } from "./tree/unknownNode.js";
import { useNamedField } from "./useNamedField.js";
import { engineOf, type FormState, type SchemaFormState } from "./useSchemaForm.js";
import { FormContext, idOf } from "./views/context.js";
import { labelOf } from "./views/labels.js";

/** One field's state and handlers. */
export interface SchemaFieldState<Value = unknown> {
  /** Give it to your input, so that the form can move the focus there. */
  id: string;
  /** Such as `lines[0].qty`. */
  name: string;
  /** The field's label, translated. */
  label: string;
  /** The field's help text, translated. */
  help: string | undefined;
  /** The text of the error on screen. */
  error: string | undefined;
  /** The value so far, valid or not. */
  value: Value;
  /** The choices that the schema lists, with their labels translated. */
  options: Options | undefined;
  /** False while a condition hides the field. Its handlers then do nothing. */
  isVisible: boolean;
  /** Whether it must have a value now, by the schema or by `requiredWhen`. */
  isRequired: boolean;
  /** True if the field or the whole form is read-only. Edits are then ignored. */
  isReadOnly: boolean;
  /** Reports each edit. `""`, `null` and `undefined` clear the field. */
  onChanging: (value: unknown) => void;
  /** Reports an edit that is finished, such as a choice. */
  onChange: (value: unknown) => void;
  /** Finishes the edit, and marks the field as touched. */
  onBlur: () => void;
  /** Reports why the text on screen is no value, or null. Meanwhile the form can't be submitted. */
  onUnreadable: (message: string | null) => void;
}

const neverChanges = () => (): void => {};

/**
 * One field of the SchemaForm around it, or of `form`, with no markup.
 * @throws {SchemaError} if the schema has no such field.
 */
export function useSchemaField<Name extends string | Path = string | Path, Draft = unknown>(
  name: CheckedValue<Name, [Name] extends [string] ? ExpectedName<Name, Draft> : Name>,
  form?: FormState<Draft>,
): SchemaFieldState<Name extends string ? ValueAt<Draft, Name> | undefined : unknown>;
export function useSchemaField(name: string | Path, form?: SchemaFormState): SchemaFieldState {
  const around = useContext(FormContext);
  const environment = form ? engineOf(form).environment : around;
  if (!environment)
    throw new Error("useSchemaField needs a `form` from useSchemaForm, or a SchemaForm around it.");
  const { store, typeContext } = environment;
  const { path, field, declared } = useNamedField(store, name);
  if (declared instanceof SchemaError) throw declared;

  const snapshots = field && store.snapshots.storeOf(field);
  const read = (): FieldSnapshot | undefined => snapshots?.get();
  const snapshot = useSyncExternalStore(snapshots?.subscribe ?? neverChanges, read, read);
  const value = useStore(store.state, () => field?.payload);
  const node = snapshot?.node ?? declared?.node ?? unknownNode;
  const isReadOnly = environment.isReadOnly || (snapshot?.isReadOnly ?? node.readOnly);
  const editable = isReadOnly ? undefined : field;
  const edits = useEdits({
    node,
    value,
    onChanging: (next) => editable && editValue(store, editable, next),
    onFinished: () => editable && finishEdit(store, editable),
  });

  return {
    id: field ? idOf(environment, field) : "",
    name: pathToName(path),
    label: field
      ? labelOf(field, environment)
      : withoutMarks(typeContext.translate(declared?.label ?? ""), node),
    help: node.description && withoutMarks(typeContext.translate(node.description), node),
    error: useStore(
      store.state,
      ({ errors }) => errors.find((one) => one.field === field?.inner)?.message,
    ),
    value,
    options: useOptions(node, typeContext.translate),
    isVisible: field !== undefined,
    isRequired: snapshot?.isRequired ?? false,
    isReadOnly,
    onChanging: edits.onChanging,
    onChange(next) {
      edits.onChanging(next);
      edits.onChange();
    },
    onBlur() {
      edits.onChange();
      if (field) blurField(store, field);
    },
    onUnreadable: (message) => editable && setParseError(store, editable, message ?? undefined),
  };
}
