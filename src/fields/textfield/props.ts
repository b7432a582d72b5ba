import type { ComponentProps, HTMLAttributes, ReactNode } from "react";

export type Size = "xs" | "s" | "m" | "l";

export type DataAttributes = { [name: `data-${string}`]: string | number | boolean | undefined };

export interface StateProps {
  /** The height of the field. @default "m" */
  size?: Size;
  /** Fills the width of the container. @default false */
  stretch?: boolean;
  /** Gives the error look, and sets `aria-invalid`. @default false */
  invalid?: boolean;
  /** It can be neither focused nor edited. @default false */
  disabled?: boolean;
}

export interface SurfaceProps {
  /** Adds padding at the sides. @default true */
  bezel?: boolean;
  /** Removes the background. @default false */
  nude?: boolean;
  /** Draws only the bottom border. @default false */
  underline?: boolean;
}

export interface LookProps extends SurfaceProps {
  /** Sets the text as a heading. @default false */
  emphasize?: boolean;
}

export interface SlotProps {
  /** An icon or a word before the text. */
  qualifierStart?: ReactNode;
  /** An icon or a word after the text. */
  qualifierEnd?: ReactNode;
  /** A node, such as a button, at the very start. */
  addOnStart?: ReactNode;
  /** A node, such as a button, at the very end. */
  addOnEnd?: ReactNode;
  /** Puts the qualifiers outermost, and the add-ons beside the text. @default false */
  swapSlots?: boolean;
}

export interface FrameProps extends StateProps, LookProps, SlotProps {
  /** Attributes for the outermost element, which also gets `className` and `style`. */
  wrapperProps?: HTMLAttributes<HTMLElement> & DataAttributes;
}

export type NativeInputProps = Omit<ComponentProps<"input">, "size" | "children">;

/** Whatever is not named here goes to the `<input>`, as does `ref`. */
export interface FieldProps extends FrameProps, NativeInputProps {}
