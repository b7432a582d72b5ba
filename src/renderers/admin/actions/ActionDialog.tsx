"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import type { FieldProblem } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { Notice } from "../../../ui/Notice.js";
import { SchemaForm } from "../../form/SchemaForm.js";
import type { Chosen } from "../bulk/BulkDialog.js";
import { afterRetry, JobReport, unfinished } from "../bulk/JobReport.js";
import { JobProgress } from "../bulk/JobViews.js";
import type { JobResult } from "../bulk/runJob.js";
import { TargetList } from "../bulk/TargetList.js";
import { useJob } from "../bulk/useJob.js";
import { useTargets, type Target } from "../bulk/useTargets.js";
import { focusField } from "../parts/focusField.js";
import { Failure, Loading } from "../parts/States.js";
import { SubmitButton } from "../parts/SubmitButton.js";
import { asRecord } from "../record/values.js";
import { useOptionSources } from "../references/useOptionSources.js";
import { useBinding, useResource } from "../resources/useResource.js";
import type { Scope } from "../routing/routes.js";
import { useAdmin } from "../state/context.js";
import { actionLabel, appliesTo } from "./applies.js";
import { ActionRun } from "./ActionRun.js";
import type { CustomAction } from "./CustomAction.js";

export interface ActionDialogProps {
  scope: Scope;
  action: CustomAction;
  chosen: Chosen;
  /** It is for one row or page, and needs no dialog unless the action asks for one. */
  isSingle: boolean;
  onClose: () => void;
}

/** An action that needs no question shows its dialog only if it takes this long. */
const quietTime = 600;

function inBatches(targets: readonly Target[], size = Infinity): Target[][] {
  const length = Math.floor(Math.min(size, targets.length));
  return Array.from({ length: Math.ceil(targets.length / length) }, (_, index) =>
    targets.slice(index * length, (index + 1) * length),
  );
}

/** Confirms a custom action or takes its form, runs it, and reports what failed. */
export function ActionDialog({
  scope,
  action,
  chosen,
  isSingle,
  onClose,
}: ActionDialogProps): ReactNode {
  const { notices, catalog } = useAdmin();
  const binding = useBinding();
  const resource = useResource(scope);
  const { messages, translate } = resource;
  const optionSources = useOptionSources(resource);
  const { targets, error, retry } = useTargets(resource, chosen.selection, chosen.query);
  const job = useJob<Target[]>();
  const [progress, setProgress] = useState({ done: 0, total: 0 });
  const [report, setReport] = useState<{
    result: JobResult<Target>;
    input: DataRecord;
    actionRun: ActionRun;
  }>();
  const isRunning = useRef(false);
  const label = actionLabel(action, translate);
  const applicable =
    targets?.filter(({ record }) => appliesTo(action, resource, record, catalog.user)) ?? [];

  async function run(
    items: readonly Target[],
    input: DataRecord,
  ): Promise<{ ok: boolean; errors?: readonly FieldProblem[] }> {
    if (isRunning.current) return { ok: true };
    isRunning.current = true;
    const onProgress = (done: number): void => setProgress({ done, total: items.length });
    const actionRun = new ActionRun({
      binding,
      resource,
      action,
      input,
      earlier: report?.actionRun,
      onProgress,
    });
    onProgress(0);
    await job.run(inBatches(items, action.batchSize), actionRun.work, 1);
    isRunning.current = false;
    const result = afterRetry(report?.result, actionRun.account(items));
    const [failure, ...others] = new Set(result.failures.map((each) => each.error));
    const isAboutInput = action.schema && failure?.errors.some(({ path }) => path.length > 0);
    if (isAboutInput && others.length === 0 && result.failures.length === items.length && !report) {
      return { ok: false, errors: failure?.errors };
    }
    if (unfinished(result).length > 0 || result.warnings.length > 0) {
      setReport({ result, input, actionRun });
      return { ok: true };
    }
    notices.add({ text: messages.explanation(label, messages.doneFor(result.done)) });
    chosen.onDone();
    onClose();
    return { ok: true };
  }

  const isDirect = isSingle && !action.confirm && action.schema === undefined;
  const [isQuiet, setQuiet] = useState(isDirect);
  const start = useStableCallback(() => void (applicable.length > 0 && run(applicable, {})));
  useEffect(() => {
    if (isDirect && targets) start();
  }, [isDirect, targets, start]);
  useEffect(() => {
    const timer = setTimeout(() => setQuiet(false), quietTime);
    return () => clearTimeout(timer);
  }, []);

  const isAsking = targets !== undefined && !job.progress && !report;
  const hasForm = action.schema !== undefined && applicable.length > 0;
  const formHolder = useRef<HTMLDivElement>(null);
  // The form comes after the dialog has opened, and again if the server refuses its values.
  useEffect(() => {
    if (isAsking && hasForm) focusField(formHolder.current);
  }, [isAsking, hasForm]);
  if (isQuiet && !report && !error) return null;

  function close(): void {
    if (job.progress) return job.stop();
    if (report && report.result.done > 0) chosen.onDone();
    onClose();
  }

  const rest = report && !job.progress ? unfinished(report.result) : [];
  const leaving = job.progress ? messages.stop : messages[report ? "close" : "cancel"];
  const buttons = (
    <>
      {report && rest.length > 0 && (
        <Button onClick={() => void run(rest, report.input)}>{messages.retryRest}</Button>
      )}
      <Button data-autofocus onClick={close}>
        {leaving}
      </Button>
      {isAsking && (
        <Button
          variant={action.isDanger ? "danger" : "primary"}
          disabled={applicable.length === 0}
          onClick={start}
        >
          {label}
        </Button>
      )}
    </>
  );

  return (
    <Dialog open title={label} onClose={close} actions={isAsking && hasForm ? undefined : buttons}>
      <div className="ft-admin-stack">
        {!targets &&
          (error ? <Failure error={error} onRetry={retry} /> : <Loading text={messages.finding} />)}
        {isAsking && (
          <>
            {typeof action.confirm === "string" && (
              <p>
                <bdi>{translate(action.confirm)}</bdi>
              </p>
            )}
            <TargetList
              resource={resource}
              targets={applicable}
              shownIds={chosen.selection.all ? undefined : chosen.shownIds}
            />
            {applicable.length < targets.length && (
              <Notice tone="warning">
                {messages.notApplicableCount(targets.length - applicable.length)}
              </Notice>
            )}
            {targets.length === 0 && <Notice tone="warning">{messages.notFound}</Notice>}
          </>
        )}
        {action.schema !== undefined && hasForm && (
          // It stays mounted, so that what was typed is there if the server refuses it.
          <div ref={formHolder} hidden={!isAsking}>
            <SchemaForm
              schema={action.schema}
              className="ft-admin-dialog-form"
              widgets={resource.definition.form?.widgets}
              optionSources={optionSources}
              onSubmit={(input: unknown) => run(applicable, asRecord(input))}
            >
              <Button onClick={close}>{messages.cancel}</Button>
              <SubmitButton isDanger={action.isDanger}>{label}</SubmitButton>
            </SchemaForm>
          </div>
        )}
        {job.progress && (
          <JobProgress {...progress} isWaiting={job.progress.isWaiting} label={label} />
        )}
        {report && !job.progress && (
          <JobReport
            resource={resource}
            result={report.result}
            doubtful={report.actionRun.doubtful}
            refusedBatches={report.actionRun.refusedBatches}
            success={messages.doneFor(report.result.done)}
          />
        )}
      </div>
    </Dialog>
  );
}
