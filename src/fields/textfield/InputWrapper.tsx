"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { classes } from "../../ui/classes.js";
import { withRef } from "../../ui/withRef.js";
import type { StateProps, SurfaceProps } from "./props.js";
import { surfaceAttributes } from "./surface.js";
import { WrapperContext } from "./wrapperContext.js";

export interface InputWrapperProps extends StateProps, SurfaceProps, ComponentProps<"div"> {
  /** Removes the space between its children. @default false */
  shrink?: boolean;
  /** Tightens the end padding, for a qualifier or an add-on there. @default false */
  hasEndSlot?: boolean;
}

/** The whole box looks like the control, so a press on its padding or a qualifier focuses it. */
function focusControl(event: MouseEvent<HTMLElement>): void {
  const { target, currentTarget: box } = event;
  const isOnBox = target === box || (target instanceof Element && target.closest(".ft-qualifier"));
  if (!isOnBox) return;
  event.preventDefault();
  box.querySelector<HTMLElement>(".ft-input")?.focus();
}

export function drawInputWrapper(props: InputWrapperProps): ReactNode {
  const {
    size,
    stretch,
    invalid,
    disabled,
    bezel,
    nude,
    underline,
    shrink,
    hasEndSlot,
    className,
    ...attributes
  } = props;
  return (
    <div
      onMouseDown={focusControl}
      {...attributes}
      {...surfaceAttributes({ size, stretch, invalid, disabled, bezel, nude, underline })}
      className={classes("ft-control ft-root", className)}
      data-shrink={shrink || undefined}
      data-end-slot={hasEndSlot || undefined}
    />
  );
}

/** The box around an `Input` and its slots. */
export const InputWrapper = /* @__PURE__ */ withRef(function InputWrapper(
  props: InputWrapperProps,
): ReactNode {
  return (
    <WrapperContext.Provider value={props.disabled ? "disabled" : "enabled"}>
      {drawInputWrapper(props)}
    </WrapperContext.Provider>
  );
});
