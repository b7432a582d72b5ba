"use client";

import { useRef, useState, type ReactNode } from "react";
import { Loader } from "../../../base/Loader.js";
import { tableMessages } from "../../../i18n/en/table.js";
import { Button } from "../../../ui/Button.js";
import type { Bound } from "../resources/bind.js";
import { useAdminMessages } from "../state/context.js";
import type { ImportDialogProps } from "./ImportDialog.js";
import { Dialog } from "../../../ui/Dialog.js";
import { startLoading, useLoaded } from "../../../ui/hooks/useLoaded.js";
import { useMessages } from "../../../ui/settings.js";

const dialogLoader = new Loader(() => import("./ImportDialog.js"));

/** Downloads the dialog and the file reader. If that fails, the picked file is kept for a retry. */
function LazyImportDialog(props: ImportDialogProps): ReactNode {
  const messages = useAdminMessages();
  const { partMissing } = useMessages("table", tableMessages);
  const { status, module } = useLoaded(dialogLoader);
  if (module) return <module.ImportDialog {...props} />;
  if (status !== "failed") return null;
  const actions = (
    <>
      <Button onClick={props.onClose}>{messages.cancel}</Button>
      <Button variant="primary" data-autofocus onClick={() => startLoading(dialogLoader)}>
        {messages.retry}
      </Button>
    </>
  );
  return (
    <Dialog open size="s" title={messages.notImported} onClose={props.onClose} actions={actions}>
      {partMissing}
    </Dialog>
  );
}

export function ImportButton({ resource }: { resource: Bound }): ReactNode {
  const messages = useAdminMessages();
  const picker = useRef<HTMLInputElement>(null);
  const [file, setFile] = useState<File>();

  return (
    <>
      <Button icon="upload" onClick={() => picker.current?.click()}>
        {messages.import}
      </Button>
      <input
        ref={picker}
        hidden
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,text/csv"
        aria-label={messages.importTitle}
        onChange={({ target }) => {
          setFile(target.files?.[0]);
          // Without this, picking the same file again would fire no change event.
          target.value = "";
        }}
      />
      {file && (
        <LazyImportDialog resource={resource} file={file} onClose={() => setFile(undefined)} />
      )}
    </>
  );
}
