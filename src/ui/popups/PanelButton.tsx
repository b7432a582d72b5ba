"use client";

import { forwardRef, useState, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { Button } from "../Button.js";
import type { PanelAnchor } from "./Panel.js";

interface PanelButtonProps extends ComponentPropsWithoutRef<typeof Button> {
  /** Draws the panel or menu while it is open. */
  panel: (anchor: PanelAnchor) => ReactNode;
}

export const PanelButton = forwardRef<HTMLButtonElement, PanelButtonProps>(function PanelButton(
  { panel, ...buttonProps },
  ref,
) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  return (
    <>
      <Button
        aria-haspopup="dialog"
        aria-expanded={anchor !== undefined}
        {...buttonProps}
        ref={ref}
        onClick={(event) => setAnchor(anchor ? undefined : event.currentTarget)}
      />
      {anchor && panel({ anchor, onClose: () => setAnchor(undefined) })}
    </>
  );
});
