"use client";

import { FloatingFocusManager, type FloatingRootContext } from "@floating-ui/react";
import type { ReactNode, RefObject } from "react";

export interface FocusOptions {
  /** What Tab cycles through: the target, the popover itself, its content. @default ["content"] */
  focusOrder?: ("reference" | "floating" | "content")[];
  /** Keeps focus inside. Without it, tabbing out closes the popover. @default true */
  focusTrap?: boolean;
  /** What takes focus first: an index into `focusOrder`'s elements, or a ref. @default 0 */
  initialFocus?: number | RefObject<HTMLElement | null>;
  /** Gives focus back to the target on closing. @default true */
  returnFocus?: boolean;
}

export interface FocusManagerProps extends FocusOptions {
  /** From `usePopover`. */
  popoverContext: FloatingRootContext;
  /** The popup whose focus is managed. */
  children: ReactNode;
}

/** Moves focus into a popover, keeps it there and gives it back. */
export function FocusManager(props: FocusManagerProps): ReactNode {
  const { popoverContext, focusOrder, focusTrap = true, initialFocus, returnFocus } = props;
  return (
    <FloatingFocusManager
      context={popoverContext}
      disabled={!popoverContext.open}
      order={focusOrder}
      modal={focusTrap}
      initialFocus={initialFocus}
      returnFocus={returnFocus}
    >
      <>{props.children}</>
    </FloatingFocusManager>
  );
}
