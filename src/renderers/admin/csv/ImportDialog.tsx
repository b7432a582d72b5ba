"use client";

import { useState, type ReactNode } from "react";
import { rejectedCsv } from "../../../data/csv/rejectedCsv.js";
import { toProviderError } from "../../../data/providers/errors.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { ErrorTable, JobProgress, JobCounts } from "../bulk/JobViews.js";
import type { JobResult } from "../bulk/runJob.js";
import { useJob } from "../bulk/useJob.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { ColumnMatcher } from "./ColumnMatcher.js";
import { download } from "./download.js";
import { importWork } from "./importWork.js";
import type { Preview } from "./preview.js";
import type { ReadyRow } from "./rows.js";
import { ChangePreview, KeyChooser } from "./UpdateSettings.js";
import { PreviewCounts, RejectedRows } from "./PreviewSummary.js";
import { ReadingSettings } from "./ReadingSettings.js";
import { RowPreview } from "./RowPreview.js";
import { useImportPreview, type ImportSettings } from "./useImportPreview.js";
import { Notice } from "../../../ui/Notice.js";
import { Progress } from "../../../ui/Progress.js";
import { describeRecordError } from "../write/describeWrite.js";

export interface ImportDialogProps {
  resource: Bound;
  file: File;
  onClose: () => void;
}

/** Matches a file's columns, previews its errors, writes the good rows and reports the rest. */
export function ImportDialog({ resource, file, onClose }: ImportDialogProps): ReactNode {
  const { notices } = useAdmin();
  const messages = useAdminMessages();
  const options = useValidateOptions();
  const [settings, setSettings] = useState<ImportSettings>({});
  const [keyPosition, setKeyPosition] = useState<number>();
  const {
    top,
    keys,
    key,
    preview,
    format,
    share,
    unsettled,
    error: fileError,
    retry,
  } = useImportPreview(resource, file, settings, keyPosition);
  const job = useJob<ReadyRow>();
  const [result, setResult] = useState<JobResult<ReadyRow>>();

  const failed = result?.failures.map(({ item, error }) => ({
    row: item.row,
    error: describeRecordError(
      resource,
      error,
      item.existing ? messages.mayHaveBeenSaved : messages.mayHaveBeenCreated,
    ),
  }));
  const rejected = [...(preview?.rejected ?? []), ...(failed ?? [])].toSorted(
    (a, b) => a.row - b.row,
  );
  const skipped = result?.skipped.map(({ row }) => ({ row, error: messages.notAttempted })) ?? [];

  async function run({ ready, rejected: left }: Preview): Promise<void> {
    const { work, concurrency } = importWork(resource, ready, options);
    const outcome = await job.run(ready, work, concurrency);
    const isClean = outcome.done === ready.length && outcome.warnings.length === 0;
    if (!isClean || left.length > 0) return setResult(outcome);
    notices.add({ text: messages.imported(outcome.done) });
    onClose();
  }

  async function downloadRejected(): Promise<void> {
    const errors = new Map([...rejected, ...skipped].map(({ row, error }) => [row, error]));
    const reading = { ...options, ...settings, columns: top?.columns };
    try {
      const text = await rejectedCsv(resource.createModel().form, file, errors, {
        ...reading,
        errorHeading: messages.problem,
      });
      const type = "text/csv;charset=utf-8";
      download(`${resource.name}-rejected.csv`, new Blob([text], { type }));
    } catch (error) {
      notices.add({ text: messages.notExported, failure: toProviderError(error) });
    }
  }

  const close = job.progress ? job.stop : onClose;
  const unfinished = job.progress ? messages.stop : messages.cancel;
  const actions = (
    <>
      {!job.progress && rejected.length + skipped.length > 0 && (
        <Button icon="download" onClick={() => void downloadRejected()}>
          {messages.downloadRejected}
        </Button>
      )}
      <Button data-autofocus onClick={close}>
        {result ? messages.close : unfinished}
      </Button>
      {!job.progress && !result && (
        <Button
          variant="primary"
          disabled={!preview?.ready.length}
          onClick={() => void (preview && run(preview))}
        >
          {preview?.ready.length ? messages.importRows(preview.ready.length) : messages.import}
        </Button>
      )}
    </>
  );

  function body(): ReactNode {
    if (job.progress) return <JobProgress {...job.progress} label={messages.importTitle} />;
    if (result) {
      return (
        <>
          <JobCounts
            done={result.done}
            success={messages.imported(result.done)}
            failed={rejected.length}
            skipped={skipped.length}
          />
          <RejectedRows rows={rejected} />
          <ErrorTable
            subject={messages.inDoubt}
            items={result.warnings}
            describe={({ item, message }) => [`${messages.row} ${item.row}`, message]}
          />
        </>
      );
    }
    return (
      <>
        <p className="ft-admin-muted">{key ? messages.nothingWritten : messages.importAdvice}</p>
        {(format || unsettled.length > 0) && (
          <ReadingSettings
            settings={settings}
            format={format}
            unsettled={unsettled}
            onChange={setSettings}
          />
        )}
        {top && (
          <ColumnMatcher top={top} onChange={(columns) => setSettings({ ...settings, columns })} />
        )}
        <KeyChooser keys={keys} chosen={key} onChange={setKeyPosition} />
        <div className="ft-admin-actions" role="status">
          {preview && !fileError && <PreviewCounts preview={preview} />}
          {!preview && !fileError && <Progress value={share} label={messages.reading} />}
        </div>
        {fileError && (
          <Notice
            tone="danger"
            action={
              retry && (
                <Button size="s" onClick={retry}>
                  {messages.retry}
                </Button>
              )
            }
          >
            <span role="alert">{fileError}</span>
          </Notice>
        )}
        {top && preview && (
          <RowPreview
            root={resource.createModel().full.root}
            top={top}
            rows={preview.ready.filter(({ existing }) => !existing)}
          />
        )}
        {preview && <ChangePreview resource={resource} rows={preview.ready} />}
        <RejectedRows rows={[...rejected, ...(preview?.omitted ?? [])]} />
      </>
    );
  }

  return (
    <Dialog open size="l" title={messages.importFile(file.name)} onClose={close} actions={actions}>
      <div className="ft-admin-stack">{body()}</div>
    </Dialog>
  );
}
