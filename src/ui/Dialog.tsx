"use client";

import { useId, useRef, type ReactNode } from "react";
import { inputMessages } from "../i18n/en/input.js";
import { Button } from "./Button.js";
import { replaceable } from "./components.js";
import { useLayoutEffect } from "./hooks/useLayoutEffect.js";
import { useOwnEscape } from "./popups/useOwnEscape.js";
import { useMessages } from "./settings.js";

export interface DialogProps {
  /** Whether it is on screen. */
  open: boolean;
  /** The heading, which also names the dialog. */
  title: ReactNode;
  /** Called on Escape and by the close button. The dialog stays until `open` turns false. */
  onClose: () => void;
  /** The content, between the title and the actions. */
  children?: ReactNode;
  /** Buttons for the foot. An element with `data-autofocus` takes focus first. */
  actions?: ReactNode;
  /** The greatest width. @default "m" */
  size?: "s" | "m" | "l";
}

function OpenDialog({ title, onClose, children, actions, size = "m" }: DialogProps): ReactNode {
  const messages = useMessages("input", inputMessages);
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return undefined;
    // jsdom, in which apps run their tests, has no modal dialogs.
    if (typeof dialog.showModal === "function") dialog.showModal();
    else dialog.open = true;
    dialog.querySelector<HTMLElement>("[data-autofocus]")?.focus();
    // Closing it before it is removed is what gives focus back to the opener.
    return () => dialog.close?.();
  }, []);

  // Inside an app's own dialog, Escape would close that one, and never come here as a cancel event.
  const isNested = (): boolean => Boolean(ref.current?.parentElement?.closest("[role=dialog]"));
  useOwnEscape(true, (target) => isNested() && Boolean(ref.current?.contains(target)));

  return (
    <dialog
      ref={ref}
      className="ft-dialog ft-root"
      data-size={size}
      aria-labelledby={titleId}
      onKeyDown={(event) => {
        if (event.key !== "Escape" || !isNested()) return;
        event.stopPropagation();
        if (!event.nativeEvent.isComposing) onClose();
      }}
      onCancel={(event) => {
        // A file picker that is dismissed sends a cancel event too, which bubbles.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      onClose={({ target, currentTarget: dialog }) => {
        // A browser lets only one Escape in a row be refused.
        if (target === dialog && dialog.isConnected && !dialog.open) dialog.showModal();
      }}
    >
      <h2 id={titleId} className="ft-dialog-title">
        {title}
      </h2>
      <div className="ft-dialog-body">{children}</div>
      {actions && <div className="ft-dialog-actions">{actions}</div>}
      <Button
        variant="icon"
        size="s"
        icon="close"
        className="ft-dialog-close"
        aria-label={messages.close}
        onClick={() => onClose()}
      />
    </dialog>
  );
}

/** A modal on the native element, which traps focus and makes the page behind it inert. */
export function DefaultDialog(props: DialogProps): ReactNode {
  return props.open ? <OpenDialog {...props} /> : null;
}

export const Dialog = replaceable("Dialog", DefaultDialog);
