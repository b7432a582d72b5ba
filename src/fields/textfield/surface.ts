import type { DataAttributes, StateProps, SurfaceProps } from "./props.js";

/** The state that the stylesheet draws a control's box from. */
export function surfaceAttributes(props: StateProps & SurfaceProps): DataAttributes {
  return {
    "data-size": props.size ?? "m",
    "data-stretch": props.stretch || undefined,
    "data-invalid": props.invalid || undefined,
    "data-disabled": props.disabled || undefined,
    "data-flush": props.bezel === false || undefined,
    "data-nude": props.nude || undefined,
    "data-underline": props.underline || undefined,
  };
}
