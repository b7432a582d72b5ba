"use client";

import type { ReactNode } from "react";
import { replaceable } from "../components.js";
import { AnchoredPopup } from "./AnchoredPopup.js";
import { hanging, usePopup } from "./usePopup.js";

export interface PanelAnchor {
  /** The button that opened it, which gets the focus back. */
  anchor: HTMLElement;
  /** Called on Escape, and when the user presses or tabs to something else. */
  onClose: () => void;
}

/** A non-modal dialog that hangs from a button. It is mounted only while it is open. */
export interface PanelProps extends PanelAnchor {
  /** The accessible name. */
  label: string;
  /** The panel's content. */
  children: ReactNode;
}

export function DefaultPanel({ anchor, onClose, label, children }: PanelProps): ReactNode {
  const popup = usePopup({ ...hanging, anchor, onOpenChange: () => onClose() });
  return (
    <AnchoredPopup
      popup={popup}
      className="ft-popover ft-popup-panel"
      role="dialog"
      aria-label={label}
    >
      {children}
    </AnchoredPopup>
  );
}

export const Panel = replaceable("Panel", DefaultPanel);
