"use client";

import { useRef, useState, type ReactNode } from "react";
import { toProviderError } from "../../../data/providers/errors.js";
import { Button } from "../../../ui/Button.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin, useAdminMessages } from "../state/context.js";

type Chosen = { file: File; Dialog: typeof import("./ImportDialog.js").ImportDialog };

export function ImportButton({ resource }: { resource: Bound }): ReactNode {
  const messages = useAdminMessages();
  const picker = useRef<HTMLInputElement>(null);
  const { notices } = useAdmin();
  const [chosen, setChosen] = useState<Chosen>();

  // The code that reads CSV is loaded only by those who import.
  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      setChosen({ file, Dialog: (await import("./ImportDialog.js")).ImportDialog });
    } catch (error) {
      notices.add({ text: messages.notImported, failure: toProviderError(error) });
    }
  }

  return (
    <>
      <Button icon="upload" onClick={() => picker.current?.click()}>
        {messages.import}
      </Button>
      <input
        ref={picker}
        hidden
        type="file"
        accept=".csv,.tsv,.txt,text/csv"
        aria-label={messages.importTitle}
        onChange={({ target }) => {
          void open(target.files?.[0]);
          // The same file, once mended, must count as a change again.
          target.value = "";
        }}
      />
      {chosen && (
        <chosen.Dialog
          resource={resource}
          file={chosen.file}
          onClose={() => setChosen(undefined)}
        />
      )}
    </>
  );
}
