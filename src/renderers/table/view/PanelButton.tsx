"use client";

import { Suspense, useState, type ComponentProps, type ReactNode } from "react";

export interface PanelAnchor {
  anchor: HTMLElement;
  onClose: () => void;
}

interface PanelButtonProps extends ComponentProps<"button"> {
  /** Draws a component whose code is loaded when the button is first pressed. */
  panel: (anchor: PanelAnchor) => ReactNode;
}

export function PanelButton({ panel, ...buttonProps }: PanelButtonProps): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement>();
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-expanded={anchor !== undefined}
        {...buttonProps}
        onClick={(event) => setAnchor(anchor ? undefined : event.currentTarget)}
      />
      {anchor && <Suspense>{panel({ anchor, onClose: () => setAnchor(undefined) })}</Suspense>}
    </>
  );
}
