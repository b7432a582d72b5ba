"use client";

import {
  useClick,
  useDismiss,
  useInteractions,
  useMergeRefs,
  useRole,
  type FloatingRootContext,
} from "@floating-ui/react";
import { useId, type HTMLAttributes, type Ref } from "react";
import type { BasePopoverProps, PopoverLook } from "./BasePopover.js";
import type { FocusManagerProps, FocusOptions } from "./FocusManager.js";
import type { PlacementOptions } from "./placement.js";
import { usePopup } from "./usePopup.js";

/** The options of `usePopover`. */
export interface UsePopoverOptions extends PopoverLook, PlacementOptions, FocusOptions {
  /** Whether the popover is shown. @default false */
  open?: boolean;
  /** Called on a click on the target, a click outside and Escape. */
  onOpenChange?: ((open: boolean) => void) | null;
  /** A ref of your own for the target. */
  targetRef?: Ref<HTMLElement>;
}

export interface PopoverGetters {
  /** Handlers given here are called as well as the popover's own. */
  getTargetProps: (own?: HTMLAttributes<HTMLElement>) => Record<string, unknown>;
  /** Gives the props of the `BasePopover`. */
  getPopoverProps: (own?: HTMLAttributes<HTMLElement>) => BasePopoverProps;
  /** Gives the props of the `FocusManager`. */
  getFocusProps: () => Omit<FocusManagerProps, "children">;
  /** Floating UI's context, for a `FocusManager`. */
  popoverContext: FloatingRootContext;
}

/** A popover's behaviour, as props for a target, a `BasePopover` and a `FocusManager`. */
export function usePopover(options: UsePopoverOptions = {}): PopoverGetters {
  const { open = false, size, bezel, stretch, outOfFlow } = options;
  const { focusOrder, focusTrap, initialFocus, returnFocus } = options;
  const floating = usePopup({ ...options, open });
  const { context, refs, elements } = floating;
  const { getReferenceProps, getFloatingProps } = useInteractions([
    useClick(context),
    useDismiss(context),
    useRole(context),
  ]);
  const targetId = useId();
  const targetRef = useMergeRefs([refs.setReference, options.targetRef]);

  return {
    getTargetProps: (own) => ({ id: targetId, ...getReferenceProps(own), ref: targetRef }),
    getPopoverProps: (own) => ({
      "aria-labelledby": own?.["aria-label"] ? undefined : elements.domReference?.id || undefined,
      "aria-modal": focusTrap ?? true,
      ...getFloatingProps(own),
      "data-placement": floating.placement,
      ref: refs.setFloating,
      anchorStyles: floating.floatingStyles,
      open,
      size,
      bezel,
      stretch,
      outOfFlow,
    }),
    getFocusProps: () => ({
      popoverContext: context,
      focusOrder,
      focusTrap,
      initialFocus,
      returnFocus,
    }),
    popoverContext: context,
  };
}
