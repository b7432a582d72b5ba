import { isEqual } from "../../../base/equality.js";
import { pathToName } from "../../../base/path.js";
import { isEmpty } from "../../../schema/expressions/functions.js";
import type { FieldCheck } from "../options.js";
import type { Check, FieldState } from "../tree/FieldState.js";
import { forEachField } from "../tree/walk.js";

const pause = 300;

export interface CheckContext {
  checks: Readonly<Record<string, FieldCheck>> | undefined;
  values: () => unknown;
  failureMessage: string;
  onAnswer: () => void;
}

function checkFor(field: FieldState, checks: CheckContext["checks"]): FieldCheck | undefined {
  const hinted = field.position.declared.hints.check;
  if (field.role === "branch" || (!checks && hinted === undefined)) return undefined;
  const name = hinted ?? pathToName(field.path);
  if (checks && Object.hasOwn(checks, name)) return checks[name];
  if (hinted === undefined) return undefined;
  return () => `The check "${hinted}" is missing from the form's "checks".`;
}

function startCheck(run: FieldCheck, value: unknown, context: CheckContext): Check {
  const controller = new AbortController();
  const { signal } = controller;
  let answer: Promise<void> | undefined;

  const given = {
    signal,
    get values() {
      check.valuesRead = context.values();
      return check.valuesRead;
    },
  };

  async function ask(): Promise<void> {
    try {
      check.message = (await run(value, given)) || undefined;
    } catch {
      check.message = context.failureMessage;
      check.hasFailed = true;
    }
    check.isPending = false;
    if (!signal.aborted) context.onAnswer();
  }

  // A check that ignores its signal must not hold up a submit that no longer needs it.
  const cancelled = new Promise<void>((resolve) =>
    signal.addEventListener("abort", () => resolve()),
  );
  const timer = setTimeout(() => void check.finish(), pause);
  const check: Check = {
    value,
    isPending: true,
    finish() {
      clearTimeout(timer);
      return (answer ??= Promise.race([ask(), cancelled]));
    },
    cancel() {
      clearTimeout(timer);
      controller.abort();
    },
  };
  return check;
}

/** Starts a field's check if its value has changed. A value that is as loaded was checked before. */
export function updateCheck(field: FieldState, context: CheckContext): void {
  const { payload, validity } = field;
  const { check } = validity;
  if (check && isEqual(check.value, payload)) return;
  check?.cancel();
  const run = checkFor(field, context.checks);
  const isWanted = run && !isEmpty(payload) && !isEqual(payload, field.origin.loaded);
  validity.check = isWanted ? startCheck(run, payload, context) : undefined;
}

/** Drops an answer that may no longer hold, so that `updateCheck` asks again. */
export function dropStaleCheck({ validity }: FieldState, values: unknown): void {
  const { check } = validity;
  const isOutdated = check?.valuesRead !== undefined && check.valuesRead !== values;
  if (!check?.hasFailed && !isOutdated) return;
  check?.cancel();
  validity.check = undefined;
}

export function cancelChecks(root: FieldState): void {
  forEachField(root, ({ validity }) => {
    validity.check?.cancel();
    validity.check = undefined;
  });
}
