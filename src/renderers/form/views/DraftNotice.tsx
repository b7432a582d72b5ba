"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { Notice } from "../../../ui/Notice.js";
import { useEnvironment } from "./context.js";

export function DraftNotice(): ReactNode {
  const { store, messages } = useEnvironment();
  const draft = useStore(store.state, (state) => state.draft);
  if (!draft) return null;
  if (draft !== "restored") {
    return (
      <Notice tone="warning" role="status">
        {draft === "failed" ? messages.draftNotSaved : messages.draftUnreadable}
      </Notice>
    );
  }
  const discard = (
    <Button size="s" onClick={() => store.state.get().discardDraft?.()}>
      {messages.discardDraft}
    </Button>
  );
  return (
    <Notice className="ft-draft" tone="accent" role="status" action={discard}>
      {messages.draftRestored}
    </Notice>
  );
}
