import type { Options, OptionSource } from "../../values/options.js";
import type { Hints } from "../sources/config/format.js";
import type { Settings } from "./settings.js";

// These types name nothing of React's, so that a server can share a field type's definition.

/** The props of the Input specification that a form sets. The value is as the payload holds it. */
export interface BaseControlProps<Value = unknown> {
  /** For the main control, which the field's label names. */
  id?: string;
  name?: string;
  value: Value;
  /** Reports each edit. `""`, `null` and `undefined` clear the field. */
  onChanging: (value: unknown) => void;
  /** Reports that an edit is finished. */
  onChange: (value: unknown) => void;
  onSubmit?: () => void;
  /** Reports why the text on show is no value, or null. Meanwhile the form can't be submitted. */
  onUnreadable?: (message: string | null) => void;
  errors?: readonly { name?: string; message: string }[];
  hasBeenValidated?: boolean;
  isReadOnly?: boolean;
  isRequired?: boolean;
  placeholder?: string;
  autoFocus?: boolean;
  size?: Hints["size"];
  stretch?: boolean;
  "aria-label"?: string;
  "aria-labelledby"?: string;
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
  error: string | undefined;
  /** Something else shows the label, such as a column's heading. */
  isLabelHidden: boolean;
  min?: number | string;
  max?: number | string;
  step?: number;
  maxLength?: number;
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
  field: WidgetField;
  /** The values of the type's own settings. */
  settings: Own;
  hints: Hints;
  options?: Options;
  locale: string;
  timezone: string;
}
