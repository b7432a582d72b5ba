import { getOwn, isList } from "../../../base/objects.js";
import {
  toProviderError,
  ValidationError,
  type ProviderError,
} from "../../../data/providers/errors.js";
import type { CallOptions, DataRecord } from "../../../data/providers/provider.js";
import type { JobResult, Work } from "../bulk/runJob.js";
import type { Target } from "../bulk/useTargets.js";
import { bind, type Binding, type Bound } from "../resources/bind.js";
import { describeDifferences, isInDoubt } from "../write/describeWrite.js";
import { isHopeless } from "../write/hopeless.js";
import { patchRecord } from "../write/patchRecord.js";
import { patientResource, type Patient } from "../write/patientResource.js";
import { appliesTo } from "./applies.js";
import type { ActionContext, CustomAction } from "./CustomAction.js";
import { readAgain } from "./readAgain.js";
import { watchedProvider, type Watch } from "./watchedProvider.js";

export interface RunSettings {
  binding: Binding;
  resource: Bound;
  action: CustomAction;
  input: DataRecord;
  /** The run whose unfinished records this one tries again. */
  earlier: ActionRun | undefined;
  /** Told how many records have been dealt with. */
  onProgress: (handled: number) => void;
}

type Outcome = { error: ProviderError } | { warning?: string | undefined };

/** One run of an action. It watches the writes that the app makes, so as to say what became of each record. */
export class ActionRun {
  /** The ids, as text, of records that may be done although this run or an earlier one failed. */
  readonly doubtful: Set<string>;
  readonly refusedBatches = new Set<ProviderError>();
  /** Those ids, and the ids of records that were written. Read again, they could be changed twice. */
  private readonly touched: Set<string>;
  private readonly settings: RunSettings;
  /** By id as text. */
  private readonly outcomes = new Map<string, Outcome>();
  private readonly writes = new Set<Promise<unknown>>();

  constructor(settings: RunSettings) {
    this.settings = settings;
    this.doubtful = new Set(settings.earlier?.doubtful);
    this.touched = new Set(settings.earlier?.touched);
  }

  readonly work: Work<Target[]> = async (given, patient, signal) => {
    const { action, resource, earlier } = this.settings;
    const batch = earlier ? await this.refresh(given, patient) : given;
    if (batch.length === 0) return;
    const context = this.contextFor(batch, patient, signal);
    this.writes.clear();
    // Once it has written, calling it again would repeat that write.
    const call = async (): Promise<{ result: unknown } | { thrown: unknown }> => {
      try {
        return { result: await action.run(context) };
      } catch (thrown) {
        if (this.writes.size === 0) throw thrown;
        return { thrown };
      }
    };
    const end = await patient(() => resource.signedIn(call)).catch((thrown: unknown) => ({
      thrown,
    }));
    await Promise.allSettled(this.writes);
    if ("result" in end) return this.succeed(batch, end.result);
    if (end.thrown !== signal.reason || this.writes.size === 0)
      this.fail(batch, end.thrown, signal);
    throw end.thrown;
  };

  account(targets: readonly Target[]): JobResult<Target> {
    const result: JobResult<Target> = { done: 0, failures: [], warnings: [], skipped: [] };
    for (const item of targets) {
      const outcome = this.outcomes.get(String(item.id));
      if (!outcome) result.skipped.push(item);
      else if ("error" in outcome) result.failures.push({ item, error: outcome.error });
      else {
        result.done += 1;
        if (outcome.warning) result.warnings.push({ item, message: outcome.warning });
      }
    }
    return result;
  }

  private async refresh(batch: readonly Target[], patient: Patient): Promise<Target[]> {
    const { action, resource, binding } = this.settings;
    try {
      return await patient(() =>
        readAgain(resource, batch, {
          kept: this.touched,
          applies: (record) => appliesTo(action, resource, record, binding.catalog.user),
          refuse: (id, error) => this.note(id, { error }),
        }),
      );
    } catch (thrown) {
      for (const { id } of batch) this.note(id, { error: toProviderError(thrown) });
      throw thrown;
    }
  }

  private note(id: unknown, outcome: Outcome, isUnwatched = false): void {
    const isDoubtful = "error" in outcome && (isUnwatched || isInDoubt(outcome.error));
    if (isDoubtful) this.doubtful.add(String(id));
    if (isDoubtful || !("error" in outcome)) this.touched.add(String(id));
    this.outcomes.set(String(id), outcome);
    this.settings.onProgress(this.outcomes.size);
  }

  private succeed(batch: readonly Target[], result: unknown): void {
    const failures = getOwn(result, "failures");
    for (const failure of isList(failures) ? failures : []) {
      const error = new ValidationError([{ message: String(getOwn(failure, "message")) }]);
      this.note(getOwn(failure, "id"), { error });
    }
    for (const { id } of batch) if (!this.outcomes.has(String(id))) this.note(id, {});
  }

  private fail(batch: readonly Target[], thrown: unknown, signal: AbortSignal): void {
    const error = toProviderError(thrown);
    const known = batch.map(({ id }) => this.outcomes.get(String(id)));
    // A write that failed explains the end, and the records after it were never reached.
    if (known.some((outcome) => outcome && "error" in outcome)) return;
    const isUnwatched =
      known.every((outcome) => !outcome) &&
      (batch.length > 1 || signal.aborted || this.writes.size > 0);
    const warning = this.settings.resource.messages.changedBeforeFailure;
    for (const [index, { id }] of batch.entries()) {
      this.note(id, known[index] ? { warning } : { error }, isUnwatched);
    }
  }

  private contextFor(
    batch: readonly Target[],
    patient: Patient,
    signal: AbortSignal,
  ): ActionContext {
    const { binding, resource, input } = this.settings;
    const { provider, signedIn, user } = binding.catalog;
    const chosen = new Set(batch.map(({ id }) => String(id)));
    const optionsOf = (name: string): CallOptions | undefined =>
      (name === resource.name ? resource : bind(binding, { resource: name }))?.callOptions;
    const send: Patient = (call) => patient(() => signedIn(call));

    const watch: Watch = (name, ids, write) => {
      if (signal.aborted) return Promise.reject(signal.reason);
      const own = ids.filter((id) => name === resource.name && chosen.has(String(id)));
      const answer = write();
      const noted = answer.then(
        () => own.forEach((id) => this.note(id, {})),
        (thrown: unknown) => {
          if (thrown === signal.reason) return;
          const error = toProviderError(thrown);
          if (ids.length > 1 && !isInDoubt(error) && !isHopeless(error))
            this.refusedBatches.add(error);
          for (const id of own) this.note(id, { error });
        },
      );
      this.writes.add(noted);
      return noted.then(() => answer);
    };

    return {
      records: batch.map(({ record }) => record),
      input,
      provider: watchedProvider(provider, { optionsOf, send, watch }),
      user,
      signal,
      update: async (record, changes) => {
        const id = resource.idOf(record);
        if (id === undefined)
          throw new Error(`The record has no "${resource.identifier}" to update it by.`);
        const written = await watch(resource.name, [id], () =>
          patchRecord(patientResource(resource, patient), id, changes),
        );
        if (chosen.has(String(id)))
          this.note(id, { warning: describeDifferences(resource, written) });
        return written.record;
      },
    };
  }
}
