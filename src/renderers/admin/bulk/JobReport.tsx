"use client";

import type { ReactNode } from "react";
import type { ProviderError } from "../../../data/providers/errors.js";
import type { Bound } from "../resources/bind.js";
import { describeRecordError, isInDoubt } from "../write/describeWrite.js";
import { ErrorTable, JobCounts } from "./JobViews.js";
import type { JobResult } from "./runJob.js";
import type { Target } from "./useTargets.js";

interface JobReportProps {
  resource: Bound;
  result: JobResult<Target>;
  /** Says what was done, and to how many. */
  success: string;
  /** The ids, as text, of failed records that may be done all the same, whatever their error says. */
  doubtful?: ReadonlySet<string>;
  /** The failures of calls that wrote several records or none. */
  refusedBatches?: ReadonlySet<ProviderError>;
}

/** What became of each record of a job that didn't go cleanly. */
export function JobReport({
  resource,
  result,
  success,
  doubtful,
  refusedBatches,
}: JobReportProps): ReactNode {
  const { messages } = resource;
  function describe({ id }: Target, error: ProviderError): string {
    const reason = describeRecordError(resource, error, messages.mayHaveBeenSaved);
    const text = refusedBatches?.has(error)
      ? messages.explanation(messages.batchRefused, reason)
      : reason;
    return doubtful?.has(String(id)) && !isInDoubt(error)
      ? `${text}\n${messages.mayHaveBeenSaved}`
      : text;
  }
  return (
    <>
      <JobCounts
        done={result.done}
        success={success}
        failed={result.failures.length}
        skipped={result.skipped.length}
      />
      <ErrorTable
        subject={messages.record}
        items={result.failures}
        describe={({ item, error }) => [resource.labelOf(item.record), describe(item, error)]}
      />
      <ErrorTable
        subject={messages.inDoubt}
        items={result.warnings}
        describe={({ item, message }) => [resource.labelOf(item.record), message]}
      />
    </>
  );
}

/** A job's result, after an earlier try's. */
export function afterRetry(
  earlier: JobResult<Target> | undefined,
  later: JobResult<Target>,
): JobResult<Target> {
  return {
    ...later,
    done: (earlier?.done ?? 0) + later.done,
    warnings: [...(earlier?.warnings ?? []), ...later.warnings],
  };
}

export function unfinished({ failures, skipped }: JobResult<Target>): Target[] {
  return [...failures.map(({ item }) => item), ...skipped];
}
