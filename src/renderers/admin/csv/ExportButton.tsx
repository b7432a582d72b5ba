"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { toCsv } from "../../../data/csv/toCsv.js";
import { toProviderError } from "../../../data/providers/errors.js";
import type { Query } from "../../../data/query.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { JobProgress } from "../bulk/JobViews.js";
import { readAll } from "../list/readAll.js";
import { useDeletedPaths } from "../record/useDelete.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { downloadCsv } from "./download.js";
import { Spinner } from "../../../ui/Spinner.js";

/** Saves every field of every record that matches a query, on all of its pages. */
export function ExportButton({ resource, query }: { resource: Bound; query: Query }): ReactNode {
  const { notices } = useAdmin();
  const messages = useAdminMessages();
  const options = useValidateOptions();
  const deleted = useDeletedPaths();
  const [isBusy, setBusy] = useState(false);
  const [progress, setProgress] = useState<{ done: number; total: number }>();
  const running = useRef<AbortController>(undefined);
  const cancel = (): void => running.current?.abort();
  useEffect(() => () => running.current?.abort(), []);

  async function run(): Promise<void> {
    if (isBusy) return;
    const controller = new AbortController();
    const { signal } = controller;
    running.current = controller;
    setBusy(true);
    try {
      // What comes in one request needs no dialog.
      const onProgress = (done: number, total: number): void => {
        if (done < total) setProgress({ done, total });
      };
      const all = await readAll(resource, query, { signal, onProgress });
      const rows = all.filter(
        (row) => !deleted.has(resource.pathOf("show", resource.idOf(row) ?? "")),
      );
      signal.throwIfAborted();
      downloadCsv(resource.name, toCsv(resource.model, rows, options));
      notices.add({ text: messages.exported(rows.length) });
    } catch (error) {
      if (!signal.aborted)
        notices.add({ text: messages.notExported, failure: toProviderError(error) });
    }
    setBusy(false);
    setProgress(undefined);
  }

  return (
    <>
      <Button
        size="s"
        icon={isBusy ? undefined : "download"}
        aria-disabled={isBusy || undefined}
        onClick={() => void run()}
      >
        {isBusy && <Spinner />}
        <span className="ft-table-tool-name">{messages.export}</span>
      </Button>
      {progress && (
        <Dialog
          open
          title={messages.exportTitle}
          onClose={cancel}
          actions={<Button onClick={cancel}>{messages.cancel}</Button>}
        >
          <JobProgress {...progress} label={messages.exportTitle} />
        </Dialog>
      )}
    </>
  );
}
