"use client";

import { useControls, type ControlProps, type Controls } from "../controls.js";
import type { FieldProps, FrameProps, LookProps } from "./props.js";

/** The app's text box, unless the field asks for a look that only the built-in box has. */
export function useTextBox(look: LookProps): Controls["TextBox"] | undefined {
  const { TextBox } = useControls();
  const hasOwnLook = look.nude || look.underline || look.emphasize || look.bezel === false;
  return hasOwnLook ? undefined : TextBox;
}

export function textBoxProps(
  props: FrameProps & Pick<FieldProps, "className" | "style">,
): Pick<ControlProps["TextBox"], "size" | "stretch" | "isInvalid" | "boxProps"> {
  const { size = "m", stretch = false, invalid = false, className, style } = props;
  // A popup that opens from inside the box hangs from the element with this attribute.
  const boxProps = { "data-text-box": "", className, style, ...props.wrapperProps };
  return { size, stretch, isInvalid: invalid, boxProps };
}
