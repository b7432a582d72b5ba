"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { toCsvBlob } from "../../../data/csv/toCsv.js";
import { toProviderError } from "../../../data/providers/errors.js";
import type { Query } from "../../../data/query.js";
import { toXlsx } from "../../../data/xlsx/toXlsx.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { Menu } from "../../../ui/popups/Menu.js";
import { PanelButton } from "../../../ui/popups/PanelButton.js";
import { JobProgress } from "../bulk/JobViews.js";
import { readAll } from "../list/readAll.js";
import { useDeletedPaths } from "../record/useDelete.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { download } from "./download.js";
import { Spinner } from "../../../ui/Spinner.js";

const writers = { csv: toCsvBlob, xlsx: toXlsx };
type FileType = keyof typeof writers;
const fileTypes: readonly FileType[] = ["csv", "xlsx"];

/** Saves every field of every record that matches a query, on all of its pages. */
export function ExportButton({ resource, query }: { resource: Bound; query: Query }): ReactNode {
  const { notices } = useAdmin();
  const messages = useAdminMessages();
  const options = useValidateOptions();
  const deleted = useDeletedPaths();
  const [isBusy, setBusy] = useState(false);
  const [progress, setProgress] = useState<{ done: number; total: number; label: string }>();
  const running = useRef<AbortController>(undefined);
  const cancel = (): void => running.current?.abort();
  useEffect(() => () => running.current?.abort(), []);

  const titles = { csv: messages.exportTitle, xlsx: messages.exportWorkbook };

  async function run(type: FileType): Promise<void> {
    if (isBusy) return;
    const controller = new AbortController();
    const { signal } = controller;
    running.current = controller;
    setBusy(true);
    try {
      // What comes in one request needs no dialog.
      const onProgress = (done: number, total: number): void => {
        if (done < total) setProgress({ done, total, label: titles[type] });
      };
      const all = await readAll(resource, query, { signal, onProgress });
      const rows = all.filter(
        (row) => !deleted.has(resource.pathOf("show", resource.idOf(row) ?? "")),
      );
      const writing = { ...options, sheet: resource.name, signal };
      download(`${resource.name}.${type}`, await writers[type](resource.model, rows, writing));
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
      <PanelButton
        size="s"
        aria-haspopup="menu"
        icon={isBusy ? undefined : "download"}
        aria-disabled={isBusy || undefined}
        panel={({ anchor, onClose }) => {
          const items = fileTypes.map((type) => ({
            label: titles[type],
            isDisabled: isBusy,
            onSelect() {
              anchor.focus();
              onClose();
              void run(type);
            },
          }));
          return (
            <Menu anchor={anchor} onClose={onClose} label={messages.export} groups={[items]} />
          );
        }}
      >
        {isBusy && <Spinner />}
        <span className="ft-table-tool-name">{messages.export}</span>
      </PanelButton>
      {progress && (
        <Dialog
          open
          title={progress.label}
          onClose={cancel}
          actions={<Button onClick={cancel}>{messages.cancel}</Button>}
        >
          <JobProgress {...progress} />
        </Dialog>
      )}
    </>
  );
}
