import type { Options, OptionSource } from "../../values/options.js";
import type { Hints } from "../sources/config/format.js";
import type { Settings } from "./settings.js";

// These types name nothing of React's, so that a server can share a field type's definition.

/** The props of the Input specification that a form sets. The value is as the payload holds it. */
export interface BaseControlProps<Value = unknown> {
  /** For the main control, which the field's label names. */
  id?: string;
  /** The field's name, such as `lines[0].qty`. */
  name?: string;
  /** The value so far, valid or not. */
  value: Value;
  /** Reports each edit. `""`, `null` and `undefined` clear the field. */
  onChanging: (value: unknown) => void;
  /** Reports that an edit is finished. */
  onChange: (value: unknown) => void;
  /** Part of the Input specification. `SchemaForm` leaves it out, since Enter submits its `<form>`. */
  onSubmit?: () => void;
  /** Reports why the text on screen is no value, or null. Meanwhile the form can't be submitted. */
  onUnreadable?: (message: string | null) => void;
  /** The errors on screen for this field. */
  errors?: readonly { name?: string; message: string }[];
  /** With no errors, the control may look valid. */
  hasBeenValidated?: boolean;
  /** The value is shown, and can't be edited. */
  isReadOnly?: boolean;
  /** The field must have a value. */
  isRequired?: boolean;
  /** Shown while the control is empty. */
  placeholder?: string;
  /** The control is to take the focus when it appears. */
  autoFocus?: boolean;
  /** The height of the control. */
  size?: Hints["size"];
  /** The control is to fill the width of its container. */
  stretch?: boolean;
  /** The control's name, where no label is on screen. */
  "aria-label"?: string;
  /** The id of the element that names the control. */
  "aria-labelledby"?: string;
  /** The ids of the field's help and error. */
  "aria-describedby"?: string;
}

/** Text, or a React element that shows it with its links and emphasis. */
export type TextContent = string | { type: string; props: unknown; key: string | null };

/** The field that a widget edits. It is one prop, so that spreading props on an input is safe. */
export interface WidgetField {
  /** The name of the field's type. Undefined for an object, a list or a union. */
  type: string | undefined;
  /** Plain text, fit for an accessible name. */
  label: string | undefined;
  /** Plain text. */
  help: string | undefined;
  /** The label to draw: with its links and emphasis, under the `richText` hint. */
  labelContent?: TextContent;
  /** The help to draw, likewise. */
  helpContent?: TextContent;
  /** The text of the error on screen. */
  error: string | undefined;
  /** Something else shows the label, such as a column's heading. */
  isLabelHidden: boolean;
  /** The least number, or the earliest date or time. */
  min?: number | string;
  /** The greatest number, or the latest date or time. */
  max?: number | string;
  /** What a number must be a multiple of. */
  step?: number;
  /** The most characters. */
  maxLength?: number;
  /** A regular expression that the text must match. */
  pattern?: string;
  /** The value is a list of choices or files. */
  multiple: boolean;
  /** Loads the options, for a field with a `source` or a `resource`. */
  source: OptionSource | undefined;
  /** The values of the fields that the options depend on. */
  params: Record<string, unknown> | undefined;
  /** The form's `upload`. */
  upload:
    | ((
        file: File,
        options: { signal: AbortSignal; onProgress: (share: number) => void },
      ) => Promise<unknown>)
    | undefined;
}

/** What a field type's `Input` is given: a widget's props, with its value and settings typed. */
export interface FieldTypeInputProps<Value = unknown, Own = Settings> extends BaseControlProps<
  Value | null | undefined
> {
  /** The field's label, help, error and limits. */
  field: WidgetField;
  /** The values of the type's own settings. */
  settings: Own;
  /** The field's shared settings, as its config or `x-ui` gives them. */
  hints: Hints;
  /** The choices that the schema lists, with their labels translated. */
  options?: Options;
  /** The language and region for numbers and dates, such as "de-DE". */
  locale: string;
  /** The IANA zone of date-times whose field names none. */
  timezone: string;
}
