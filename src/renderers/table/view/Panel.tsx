"use client";

import {
  useLayoutEffect,
  useRef,
  type FocusEvent,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { followAnchor } from "../../../overlays/followAnchor.js";
import { raiseToTopLayer } from "../../../overlays/topLayer.js";
import { useHandler } from "../state/useHandler.js";
import type { PanelAnchor } from "./PanelButton.js";

interface PanelProps extends PanelAnchor {
  label: string;
  role?: "dialog" | "menu";
  onKeyDown?: (event: KeyboardEvent<HTMLElement>) => void;
  children: ReactNode;
}

/** Hangs from a button. It takes the focus, and closes on Escape or when the user goes elsewhere. */
export function Panel(props: PanelProps): ReactNode {
  const { anchor, label, role = "dialog", onKeyDown, children } = props;
  const ref = useRef<HTMLDivElement>(null);
  const close = useHandler(props.onClose);

  useLayoutEffect(() => {
    const panel = ref.current;
    if (!panel) return undefined;
    raiseToTopLayer(panel);
    const stopFollowing = followAnchor(anchor, panel);
    panel
      .querySelector<HTMLElement>("button, select, input:enabled")
      ?.focus({ preventScroll: true });
    const closeFromOutside = (event: PointerEvent): void => {
      const path = event.composedPath();
      if (!path.includes(panel) && !path.includes(anchor)) close();
    };
    document.addEventListener("pointerdown", closeFromOutside);
    return () => {
      stopFollowing();
      document.removeEventListener("pointerdown", closeFromOutside);
      if (panel.contains(document.activeElement)) anchor.focus({ preventScroll: true });
    };
  }, [anchor, close]);

  // A popover leaves the top layer when its column is moved in the document.
  useLayoutEffect(() => {
    const panel = ref.current;
    if (panel?.popover && !panel.matches(":popover-open")) panel.showPopover();
  });

  function handleKey(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== "Escape") return onKeyDown?.(event);
    // Otherwise the same Escape would also close a dialog around the table.
    event.preventDefault();
    event.stopPropagation();
    close();
  }

  function handleBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (relatedTarget && relatedTarget !== anchor && !currentTarget.contains(relatedTarget))
      close();
  }

  return (
    <div
      ref={ref}
      className="ft-popover ft-table-panel"
      role={role}
      aria-label={label}
      tabIndex={-1}
      onKeyDown={handleKey}
      onBlur={handleBlur}
    >
      {children}
    </div>
  );
}
