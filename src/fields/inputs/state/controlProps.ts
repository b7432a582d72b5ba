import type { CommonControlProps } from "../../controls.js";
import type { InputProps } from "../props.js";
import type { InputState } from "./useInputState.js";

/** What every input gives to a control of the app's. */
export function controlProps<Value, Draft>(
  props: InputProps<Value>,
  { control, store, look }: InputState<Value, Draft>,
): CommonControlProps {
  return {
    size: props.size ?? "m",
    stretch: props.stretch ?? false,
    isInvalid: Boolean(look["data-invalid"]),
    isReadOnly: props.isReadOnly ?? false,
    boxProps: { ...look, className: props.className, style: props.style },
    inputProps: control,
    inputRef: store.attach,
  };
}
