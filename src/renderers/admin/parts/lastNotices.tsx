"use client";

import { createRoot } from "react-dom/client";
import { Button } from "../../../ui/Button.js";
import { Toast } from "../../../ui/Toast.js";

/** Tells of failures that came after the admin had left the page, as of a delete that was sent on leaving. */
export function showLastNotices(texts: readonly string[], dismissLabel: string): void {
  if (texts.length === 0) return;
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  function dismiss(): void {
    root.unmount();
    container.remove();
  }
  const close = (
    <Button variant="icon" size="s" icon="close" aria-label={dismissLabel} onClick={dismiss} />
  );
  root.render(
    <div className="ft-admin-toasts ft-root">
      <Toast tone="danger" actions={close}>
        {texts.join(" ")}
      </Toast>
    </div>,
  );
}
