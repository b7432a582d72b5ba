"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { toCsvBlob } from "../../../data/csv/toCsv.js";
import { toProviderError } from "../../../data/providers/errors.js";
import type { Query } from "../../../data/query.js";
import { toXlsx } from "../../../data/xlsx/toXlsx.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import type { MenuItem } from "../../../ui/popups/Menu.js";
import type { RowSelection } from "../../table/selection.js";
import { JobProgress } from "../bulk/JobViews.js";
import { selectedRecords } from "../bulk/useTargets.js";
import { readAll } from "../list/readAll.js";
import { MenuButton } from "../parts/MenuButton.js";
import { referenceFields } from "../references/referenceFields.js";
import { useBinding } from "../resources/useResource.js";
import { withoutHidden, withReferenceLabels } from "./rowsToExport.js";
import { useDeletedPaths } from "../record/useDelete.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { download } from "./download.js";
import { Spinner } from "../../../ui/Spinner.js";

const writers = { csv: toCsvBlob, xlsx: toXlsx };
type FileType = keyof typeof writers;
const fileTypes: readonly FileType[] = ["csv", "xlsx"];

interface ExportButtonProps {
  resource: Bound;
  query: Query;
  /** Only these records are saved. */
  selection?: RowSelection;
}

/** Saves every field of every record that matches a query, on all of its pages. */
export function ExportButton({ resource, query, selection }: ExportButtonProps): ReactNode {
  const binding = useBinding();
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

  async function run(type: FileType, hasLabels: boolean): Promise<void> {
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
      const reading = { signal, onProgress };
      const all = selection
        ? (await selectedRecords(resource, selection, query, reading)).map(({ record }) => record)
        : await readAll(resource, query, reading);
      const kept = all.filter(
        (row) => !deleted.has(resource.pathOf("show", resource.idOf(row) ?? "")),
      );
      const shown = withoutHidden(resource, kept);
      const rows = hasLabels ? await withReferenceLabels(binding, resource, shown, signal) : shown;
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

  const itemsFor = (hasLabels: boolean): MenuItem[] =>
    fileTypes.map((type) => ({
      label: hasLabels ? messages.withLabels(titles[type]) : titles[type],
      isDisabled: isBusy,
      onSelect: () => void run(type, hasLabels),
    }));

  return (
    <>
      <MenuButton
        size="s"
        icon={isBusy ? undefined : "download"}
        aria-disabled={isBusy || undefined}
        aria-label={selection && messages.exportSelection}
        label={messages.export}
        groups={[
          itemsFor(false),
          referenceFields(resource.model.root).length > 0 ? itemsFor(true) : [],
        ]}
      >
        {isBusy && <Spinner />}
        <span className="ft-table-tool-name">{messages.export}</span>
      </MenuButton>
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
