import type { AriaAttributes, ReactNode } from "react";
import type { Upload } from "../../fields/inputs/file/props.js";
import type { ScalarNode } from "../../schema/model/node.js";
import type { Hints } from "../../schema/sources/config/format.js";
import type { Options, OptionSource } from "../../values/options.js";

export type { Upload };

/** The props of the Input specification that a form sets. The value is as the payload holds it. */
export interface ControlProps extends AriaAttributes {
  /** For the main control, which the field's label names. */
  id?: string;
  name?: string;
  value: unknown;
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
}

/** What a custom widget is given. Any input that follows the Input specification can be one. */
export interface WidgetProps extends ControlProps {
  hints: Hints;
  options?: Options;
  locale: string;
  timezone: string;
}

/** What a built-in widget needs besides its input's props. */
export interface WidgetContext {
  node: ScalarNode;
  locale: string | undefined;
  timezone: string | undefined;
  options: Options | undefined;
  source: OptionSource | undefined;
  params: Record<string, unknown> | undefined;
  upload: Upload | undefined;
  /** For a checkbox or a switch, which draws its own. */
  label: ReactNode;
  translate: (text: string | undefined) => string | undefined;
}
