import type { DataAttributes, FieldProps, FrameProps } from "../../textfield/props.js";

export type Frame = FrameProps & Pick<FieldProps, "className" | "style">;

/** The props of an input that draw its box. */
export function frameOf(props: Frame, look: DataAttributes): Frame {
  return {
    size: props.size,
    stretch: props.stretch,
    disabled: props.disabled,
    bezel: props.bezel,
    nude: props.nude,
    underline: props.underline,
    emphasize: props.emphasize,
    qualifierStart: props.qualifierStart,
    qualifierEnd: props.qualifierEnd,
    addOnStart: props.addOnStart,
    addOnEnd: props.addOnEnd,
    swapSlots: props.swapSlots,
    className: props.className,
    style: props.style,
    invalid: Boolean(look["data-invalid"]),
    wrapperProps: look,
  };
}
