import type { UseFormReturn } from "react-hook-form";
import type { Path } from "../../base/path.js";
import type { ExpectedValue } from "../../schema/inference/ExpectedValue.js";
import type { CheckedValue } from "../../schema/inference/checked.js";
import type { InferDraft } from "../../schema/inference/values.js";
import type { CompileOptions, FieldError, SchemaSource } from "../../schema/model/model.js";
import type { OptionSource } from "../../values/options.js";
import type { Upload, Widgets } from "../types/WidgetProps.js";

export type ValidationMoment = "changing" | "changed" | "submit";

/** A server's error. With neither `name` nor `path`, it belongs to the form as a whole. */
export interface SubmitError {
  /** Such as `lines[0].qty`, `lines.0.qty` or `/lines/0/qty`. */
  name?: string;
  /** The keys that lead to the field, in place of `name`. */
  path?: Path;
  /** What is wrong, in words for the user. */
  message: string;
}

/** Gives a message if the value is refused. `signal` aborts once the value has changed again. */
export type FieldCheck<Value = unknown, Values = unknown> = (
  value: Value,
  context: { values: Values; signal: AbortSignal },
) => Promise<string | null | undefined> | string | null | undefined;

export interface FormBehaviour<Value, Draft = unknown> {
  /**
   * The record to edit. No default is put into it. One of different content replaces any edits,
   * but for those typed during its save. Handing back what `onChanging` gave changes nothing.
   */
  value?: unknown;
  /**
   * The key that tells records apart. What is typed during a save carries over to the next `value`
   * only if that is the same record.
   * @default "id", "_id", "uuid", "guid" or "pk"
   */
  identifier?: string;
  /**
   * What a new record starts with. It overrides the schema's defaults. Changes to it are followed
   * until the first edit.
   */
  defaultValues?: unknown;
  /**
   * Gets the valid value. To refuse it, resolve to `{ ok: false, errors }` or throw: everything
   * typed stays.
   */
  onSubmit?: (value: Value) => unknown;
  /**
   * Called whenever the value changes, valid or not: on each keystroke, or by a new schema. Never
   * on mount.
   */
  onChanging?: (value: Draft) => void;
  /** Called when an edit is finished: on leaving an input, on Enter or on a choice. Never on mount. */
  onChange?: (value: Draft) => void;
  /** When a field is first validated: on each key, on a finished edit, or on submit. @default "submit" */
  validateOn?: ValidationMoment;
  /** When it is validated again. @default "changing" */
  revalidateOn?: ValidationMoment;
  /** Shows the value with no way to change or submit it. @default false */
  isReadOnly?: boolean;
  /**
   * Checks of your own, which may be async: by the name in a field's `check` hint, or by the
   * field's own name.
   */
  checks?: Readonly<Record<string, FieldCheck>>;
  /**
   * Gives those of a value's errors that block a submit.
   * @internal
   */
  filterErrors?: <Found extends FieldError>(errors: Found[], value: unknown) => Promise<Found[]>;
}

export interface FormOptions<Value, Draft = unknown>
  extends FormBehaviour<Value, Draft>, CompileOptions {
  /**
   * The language and region for numbers and dates, such as "de-DE".
   * @default the provider's, else the browser's
   */
  locale?: string;
  /**
   * The IANA time zone of date-times whose field names none.
   * @default the provider's, else the browser's
   */
  timezone?: string;
  /** Inputs by the name in a `widget` hint. A field type's name replaces that type's input. */
  widgets?: Widgets;
  /** Options that come from elsewhere, by the name in a field's `source` or `resource`. */
  optionSources?: Readonly<Record<string, OptionSource>>;
  /** Stores the files of fields that have `"as": "upload"`. What it returns is their value. */
  upload?: Upload;
  /** Saves unsent edits in localStorage under this key, without passwords, pins or files. */
  draftKey?: string;
}

/** What a form's ref holds. `SchemaFormHandle<typeof schema>` types its values. */
export type SchemaFormHandle<Source extends SchemaSource = SchemaSource> = FormHandle<
  InferDraft<Source>
>;

/** A form's `setValue`. It takes what `defaultValues` does. */
export type SetFormValue<Draft = unknown> = <const Given>(
  value: CheckedValue<Given, ExpectedValue<Given, Draft, "written">>,
) => void;

export interface FormHandle<Draft> {
  /** The value as it would be sent, before any Zod transform. */
  getValue: () => Draft;
  /** Replaces the value as an edit would, so that the form is dirty. */
  setValue: SetFormValue<Draft>;
  /** Goes back to the `value` or `defaultValues` prop. */
  resetValue: () => void;
  /** Whether the value differs from the one loaded or last submitted. */
  isDirty: () => boolean;
  /** Validates everything, shows the errors and resolves to them. */
  validate: () => Promise<FieldError[]>;
  /** Resolves to whether the value was valid and `onSubmit` took it. */
  submit: () => Promise<boolean>;
  /** The react-hook-form instance. Keys that it would misread are escaped behind a "~". */
  form: UseFormReturn;
}
