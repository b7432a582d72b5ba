"use client";

import {
  FloatingFocusManager,
  useDismiss,
  useInteractions,
  useMergeRefs,
  type ElementProps,
  type UseFloatingReturn,
} from "@floating-ui/react";
import type { HTMLAttributes, ReactNode } from "react";
import { useLayoutEffect } from "../hooks/useLayoutEffect.js";
import { raiseToTopLayer } from "./topLayer.js";

interface AnchoredPopupProps extends HTMLAttributes<HTMLElement> {
  /** From `usePopup`. */
  popup: UseFloatingReturn;
  /** More of Floating UI's interactions, such as list navigation. */
  interactions?: ElementProps[];
}

/** An open popup that takes the focus, and closes on Escape or when the user goes elsewhere. */
export function AnchoredPopup({
  popup,
  interactions = [],
  ...attributes
}: AnchoredPopupProps): ReactNode {
  const { context, refs, floatingStyles } = popup;
  const { getFloatingProps } = useInteractions([useDismiss(context), ...interactions]);
  const ref = useMergeRefs([raiseToTopLayer, refs.setFloating]);

  // The focus manager would wait for a frame, and keys typed before then would be lost.
  useLayoutEffect(() => {
    refs.floating.current
      ?.querySelector<HTMLElement>("button, select, input:enabled")
      ?.focus({ preventScroll: true });
  }, [refs]);

  // A popover leaves the top layer when it is moved in the document, as with its table column.
  useLayoutEffect(() => {
    const element = refs.floating.current;
    if (element?.popover && !element.matches(":popover-open")) element.showPopover();
  });

  return (
    <FloatingFocusManager context={context} modal={false} initialFocus={-1}>
      <div {...getFloatingProps(attributes)} ref={ref} style={floatingStyles} />
    </FloatingFocusManager>
  );
}
