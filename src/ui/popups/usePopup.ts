"use client";

import {
  autoUpdate,
  useFloating,
  type Middleware,
  type UseFloatingReturn,
} from "@floating-ui/react";
import { limitHeight, positioning, type PlacementOptions } from "./placement.js";
import { useOwnEscape } from "./useOwnEscape.js";

interface PopupOptions extends PlacementOptions {
  open: boolean;
  onOpenChange?: ((open: boolean) => void) | null;
  /** The element to stand beside, where `refs.setReference` is not given it. */
  anchor?: Element | null;
  /** It is in the top layer, and so is placed against the window. */
  outOfFlow?: boolean;
  stretch?: boolean;
  /** Runs after placement. */
  middleware?: Middleware[];
}

/** Places a popup and keeps it in view. Every popup's dismissal and focus hooks take its `context`. */
export function usePopup(options: PopupOptions): UseFloatingReturn {
  const { open, onOpenChange, anchor, outOfFlow } = options;
  const { placement, middleware } = positioning(options, options.stretch);
  const popup = useFloating({
    open,
    onOpenChange(next, event, reason) {
      // Otherwise the same Escape would also close a native dialog around the popup.
      if (reason === "escape-key") event?.preventDefault();
      onOpenChange?.(next);
    },
    elements: anchor === undefined ? undefined : { reference: anchor },
    placement,
    middleware: [...middleware, ...(options.middleware ?? []), outOfFlow && limitHeight()],
    strategy: outOfFlow ? "fixed" : "absolute",
    whileElementsMounted: autoUpdate,
  });

  const { floating, domReference } = popup.elements;
  useOwnEscape(open, (target, event) => {
    if (floating?.contains(target) || domReference?.contains(target)) return true;
    if (!floating || !onOpenChange || event.isComposing) return false;
    // With the focus elsewhere, as under a hovered tooltip, no handler of the popup's is on the
    // key's way to the dialog's.
    const dialog = floating.parentElement?.closest("dialog, [role=dialog], [role=alertdialog]");
    if (!dialog || !(dialog.contains(target) || target.contains(dialog))) return false;
    event.stopPropagation();
    onOpenChange(false);
    return true;
  });
  return popup;
}

/** The options of a panel, a menu or a list that hangs from a button or an input. */
export const hanging = {
  open: true,
  placement: "bottom-start",
  lowOffset: true,
  outOfFlow: true,
} as const;
