"use client";

import type { ReactNode } from "react";
import { useEnvironment, useFormState } from "../context.js";

export function DraftNotice(): ReactNode {
  const { store, messages } = useEnvironment();
  const draft = useFormState(store, (state) => state.draft);
  if (!draft) return null;
  if (draft !== "restored") {
    return (
      <div className="ft-notice" data-tone="warning" role="status">
        {draft === "failed" ? messages.draftNotSaved : messages.draftUnreadable}
      </div>
    );
  }
  return (
    <div className="ft-notice ft-draft" data-tone="accent" role="status">
      {messages.draftRestored}
      <button
        type="button"
        className="ft-button"
        data-size="s"
        onClick={() => store.state.discardDraft?.()}
      >
        {messages.discardDraft}
      </button>
    </div>
  );
}
