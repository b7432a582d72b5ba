"use client";

import { useRef, useState, type ReactNode } from "react";
import { startsWith } from "../../../base/path.js";
import { toProviderError } from "../../../data/providers/errors.js";
import { fieldAccess } from "../../../data/records/fieldAccess.js";
import type { Query } from "../../../data/query.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import type { RowSelection } from "../../table/selection.js";
import { Failure, Loading } from "../parts/States.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { applyChanges } from "../write/changeFields.js";
import { batchedResource } from "../write/batchedResource.js";
import { deleteWork, editWork } from "./bulkWork.js";
import { TargetList } from "./TargetList.js";
import { FieldChanger, type ChangeDraft } from "./FieldChanger.js";
import { afterRetry, JobReport, unfinished } from "./JobReport.js";
import { JobProgress } from "./JobViews.js";
import type { JobResult } from "./runJob.js";
import { useJob } from "./useJob.js";
import { useTargets, type Target } from "./useTargets.js";
import { Notice } from "../../../ui/Notice.js";

/** Which records a job is for. */
export interface Chosen {
  selection: RowSelection;
  query: Query;
  /** The ids of the rows on screen, as text. */
  shownIds: ReadonlySet<string>;
  /** Called when the dialog closes after anything was written. */
  onDone: () => void;
}

export interface BulkRequest extends Chosen {
  action: "edit" | "delete";
}

interface BulkDialogProps {
  resource: Bound;
  request: BulkRequest;
  onClose: () => void;
}

const concurrency = 4;

/** Confirms a bulk edit or delete, runs it, and reports what failed. */
export function BulkDialog({ resource, request, onClose }: BulkDialogProps): ReactNode {
  const { action, selection, query, onDone } = request;
  const { notices } = useAdmin();
  const messages = useAdminMessages();
  const options = useValidateOptions();
  const { targets, error, retry } = useTargets(resource, selection, query);
  const job = useJob<Target>();
  const [draft, setDraft] = useState<ChangeDraft>();
  const [fieldError, setFieldError] = useState<{ value: unknown; name: string; message: string }>();
  const [result, setResult] = useState<JobResult<Target>>();
  const isStarting = useRef(false);
  const allowed = targets?.filter(({ record }) => resource.can(action, record)) ?? [];
  const isDelete = action === "delete";
  const title = (isDelete ? messages.bulkDeleteTitle : messages.bulkEditTitle)(allowed.length);
  const success = isDelete ? messages.bulkDeleted : messages.bulkEdited;

  async function run(items: readonly Target[]): Promise<void> {
    const chosenBy = selection.all ? query : {};
    const batched = batchedResource(resource, draft ? "updateMany" : "removeMany", concurrency);
    const work = draft
      ? editWork(batched.resource, chosenBy, draft, options)
      : deleteWork(batched.resource, chosenBy);
    const outcome = afterRetry(result, await job.run(items, work, batched.concurrency));
    if (unfinished(outcome).length > 0 || outcome.warnings.length > 0) return setResult(outcome);
    notices.add({ text: success(outcome.done) });
    onDone();
    onClose();
  }

  /** Tries the new value in the first record that has the field open, and starts only if it is valid there. */
  async function check(change: ChangeDraft): Promise<void> {
    const { leaf, value, unreadable } = change;
    const open = allowed.find(
      ({ record }) => fieldAccess(leaf.fields, record, options.timezone) === "open",
    );
    const errors = await applyChanges(
      resource,
      (open ?? allowed[0])?.record ?? {},
      [change],
      options,
    ).then(
      () => [],
      (thrown: unknown) => toProviderError(thrown).errors,
    );
    const message = unreadable ?? errors.find(({ path }) => startsWith(path, leaf.path))?.message;
    if (message === undefined) await run(allowed);
    else setFieldError({ value, name: leaf.name, message });
  }

  function close(): void {
    if (job.progress) return job.stop();
    if (result && result.done > 0) onDone();
    onClose();
  }

  function show(heading: string, body: ReactNode, actions: ReactNode): ReactNode {
    return (
      <Dialog open title={heading} onClose={close} actions={actions}>
        <div className="ft-admin-stack">{body}</div>
      </Dialog>
    );
  }

  const leave = (label: string): ReactNode => (
    <Button key="leave" data-autofocus onClick={close}>
      {label}
    </Button>
  );
  if (!targets) {
    const body = error ? (
      <Failure error={error} onRetry={retry} />
    ) : (
      <Loading text={messages.finding} />
    );
    return show(messages[action], body, [leave(messages.cancel)]);
  }
  if (job.progress)
    return show(title, <JobProgress {...job.progress} label={title} />, [leave(messages.stop)]);
  if (result) {
    const rest = unfinished(result);
    const report = <JobReport resource={resource} result={result} success={success(result.done)} />;
    const again = rest.length > 0 && (
      <Button key="again" onClick={() => void run(rest)}>
        {messages.retryRest}
      </Button>
    );
    return show(messages[action], report, [again, leave(messages.close)]);
  }

  const isErrorCurrent =
    fieldError !== undefined &&
    fieldError.name === draft?.leaf.name &&
    fieldError.value === draft.value;
  function confirm(): void {
    // Enter can be pressed again before the value has been checked.
    if (isStarting.current) return;
    isStarting.current = true;
    void (draft ? check(draft) : run(allowed)).finally(() => (isStarting.current = false));
  }
  const body = (
    <>
      <TargetList
        resource={resource}
        targets={allowed}
        shownIds={selection.all ? undefined : request.shownIds}
      />
      {isDelete ? (
        <p>{messages.bulkDeleteAdvice}</p>
      ) : (
        <FieldChanger
          resource={resource}
          draft={draft}
          error={isErrorCurrent ? fieldError.message : undefined}
          onChange={setDraft}
          onSubmit={confirm}
        />
      )}
      {allowed.length < targets.length && (
        <Notice tone="warning">{messages.notAllowedCount(targets.length - allowed.length)}</Notice>
      )}
    </>
  );
  const proceed = (
    <Button
      key="proceed"
      variant={isDelete ? "danger" : "primary"}
      disabled={allowed.length === 0 || (!isDelete && !draft)}
      onClick={confirm}
    >
      {(isDelete ? messages.bulkDelete : messages.bulkEdit)(allowed.length)}
    </Button>
  );
  return show(title, body, [leave(messages.cancel), proceed]);
}
