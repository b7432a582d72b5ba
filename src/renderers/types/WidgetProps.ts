import type { AriaAttributes, ComponentType, ReactNode } from "react";
import type { Upload } from "../../fields/inputs/file/props.js";
import type { ScalarNode } from "../../schema/model/node.js";
import type { BaseControlProps, FieldTypeInputProps } from "../../schema/types/inputProps.js";
import type { FieldFrameProps } from "../../ui/Field.js";
import type { Options, OptionSource } from "../../values/options.js";

export type { Upload };

type Aria = Omit<AriaAttributes, keyof BaseControlProps>;

export interface ControlProps extends BaseControlProps, Aria {}

/** All that a custom widget is given. */
export interface FullWidgetProps extends FieldTypeInputProps, Aria {}

/**
 * A custom widget's props. Any input that follows the Input specification can be one. formtable
 * always passes `field` and `settings`; they are optional for code that draws a widget itself.
 */
export interface WidgetProps
  extends
    Omit<FullWidgetProps, "field" | "settings">,
    Partial<Pick<FullWidgetProps, "field" | "settings">> {}

/** How a field's label goes with its input. With "none", the input draws the label, help and error. */
export type FieldKind = NonNullable<FieldFrameProps["kind"]>;

/**
 * An app's input: a component that takes `WidgetProps`. Its static `fieldKind` says how it is
 * labelled, and is "input" if left out.
 */
export type Widget = (ComponentType<FullWidgetProps> | ComponentType<WidgetProps>) & {
  /**
   * "input" puts the label above it, pointing at the element with the `id`; "checkbox" beside it;
   * "group" above it, for an element with `aria-labelledby`. With "none", the widget draws its own
   * label, help and error.
   */
  fieldKind?: string;
};

export type Widgets = Readonly<Record<string, Widget>>;

export type DrawInput = (control: ControlProps, context: WidgetContext) => ReactNode;

/** A built-in type's input. `draw` is a plain function, which spares each field a component. */
export interface TypeInput {
  draw: DrawInput;
  /** @default "checkbox" for a boolean that can't be null, else "input" */
  kind?: FieldKind;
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
  /** Empty where the `Field` puts its label beside a checkbox or a switch. */
  label: ReactNode;
  translate: (text: string | undefined) => string | undefined;
}
