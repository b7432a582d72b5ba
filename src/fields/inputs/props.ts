import type {
  AriaAttributes,
  CSSProperties,
  InputHTMLAttributes,
  ReactNode,
  Ref,
  RefObject,
} from "react";
import type { Options, OptionSource } from "../../values/options.js";
import type { DataAttributes, LookProps, Size, SlotProps } from "../textfield/props.js";

/** What an input holds: a value, or nothing. */
export type Held<Value> = Value | null | undefined;

export type NativeControl = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What an input's `ref` holds. */
export interface InputHandle<Value> {
  /** The value that it holds now. */
  getValue: () => Held<Value>;
  /** Acts as if the user had entered the value. */
  setValue: (value: Held<Value>) => void;
  /** Goes back to the `value` prop, and drops text that couldn't be read. */
  resetValue: () => void;
  /** Whether what it holds differs from the `value` prop. */
  isDirty: () => boolean;
  /** Moves the focus to the control. */
  focus: (options?: FocusOptions) => void;
  /** A ref to the native control. */
  internalFieldReference: RefObject<NativeControl | null>;
}

export const nativeNames = [
  "id",
  "name",
  "placeholder",
  "autoFocus",
  "autoComplete",
  "autoCapitalize",
  "spellCheck",
  "inputMode",
  "enterKeyHint",
  "minLength",
  "maxLength",
  "pattern",
  "disabled",
  "tabIndex",
  "title",
  "form",
  "dir",
  "onFocus",
  "onBlur",
  "onKeyDown",
  "onKeyUp",
  "onPaste",
] as const;

/** What goes straight to the native control. */
export type NativeProps = AriaAttributes &
  Pick<InputHTMLAttributes<HTMLElement>, (typeof nativeNames)[number]>;

/** What every input takes. */
export interface InputProps<Value> extends NativeProps, DataAttributes {
  /**
   * The value to show. The input keeps the user's edits until this changes. One of the wrong type
   * throws a `TypeError`.
   */
  value?: Held<Value>;
  /** Called on each edit, on mount, and when `value` changes. */
  onChanging?: (value: Held<Value>) => void;
  /** Called when an edit is finished (blur, Enter, a choice), on mount, and when `value` changes. */
  onChange?: (value: Held<Value>) => void;
  /**
   * Called on Enter, in place of the surrounding form's own submit. Never on the Enter that ends
   * an IME's input.
   */
  onSubmit?: () => void;
  /**
   * Told why what is on screen can't be read, before `onChanging` reports null for it. Told null
   * once it can be read, or is empty again.
   */
  onUnreadable?: (message: string | null) => void;
  /** Any error gives the error look. The host shows their text. */
  errors?: readonly { name?: string; message: string }[];
  /** With no errors, gives the valid look. @default false */
  hasBeenValidated?: boolean;
  /** Allows no edit, and stays focusable. @default false */
  isReadOnly?: boolean;
  /**
   * Sets `aria-required` and draws an asterisk, which `--ft-required-mark: none` hides. It checks
   * nothing.
   * @default false
   */
  isRequired?: boolean;
  /** The height of the control. @default "m" */
  size?: Size;
  /** Fills the width of the container. @default false */
  stretch?: boolean;
  /** Goes on the outermost element. */
  className?: string;
  /** Goes on the outermost element. */
  style?: CSSProperties;
  /** Gets the input's methods, such as `getValue` and `focus`. */
  ref?: Ref<InputHandle<Value>>;
  /** Some hosts pass children to every input. None are drawn. */
  children?: ReactNode;
}

/** The props of an input that is one line of text in a box. */
export interface LineInputProps<Value> extends InputProps<Value>, SlotProps, LookProps {}

export interface StringOptions {
  /** Reports the text without spaces at its ends. @default false */
  trimValue?: boolean;
  /** Reports null in place of "", after trimming. @default false */
  convertEmptyStringToNull?: boolean;
}

export interface TextInputProps extends LineInputProps<string>, StringOptions {}

export interface LocaleOption {
  /** The language and region, such as "de-DE". @default the provider's, else the browser's */
  locale?: string;
}

export interface ChoiceInputProps<Value> extends InputProps<Value> {
  /** Options, or groups of them. */
  options?: Options;
}

export interface SourceOptions {
  /** Loads options a page at a time, in place of `options`. */
  source?: OptionSource;
  /** Passed to the source. A change in their content loads the options again. */
  params?: Record<string, unknown>;
}

export interface AddressInputProps extends TextInputProps {
  /**
   * Reads an address as people paste it, such as `Ann <a@b.example>` or `example.com/ö`, and shows
   * the plain form on blur.
   * @default false
   */
  tidyValue?: boolean;
}
