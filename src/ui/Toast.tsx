"use client";

import type { ReactNode } from "react";
import { replaceable } from "./components.js";

export interface ToastProps {
  /** Set for a failure. */
  tone?: "danger";
  /** The message. */
  children: ReactNode;
  /** The buttons that undo and dismiss. */
  actions: ReactNode;
}

export function DefaultToast({ tone, children, actions }: ToastProps): ReactNode {
  return (
    <div className="ft-toast" data-tone={tone}>
      <span className="ft-toast-text" role={tone && "alert"}>
        {children}
      </span>
      {actions}
    </div>
  );
}

export const Toast = replaceable("Toast", DefaultToast);
