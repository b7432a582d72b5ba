import { isEqual } from "../../../base/equality.js";
import { pathToName } from "../../../base/path.js";
import { isEmpty } from "../../../schema/expressions/functions.js";
import type { FieldCheck } from "../options.js";
import type { Check, Slot } from "./Slot.js";

const pause = 300;

interface CheckContext {
  checks: Readonly<Record<string, FieldCheck>> | undefined;
  values: () => unknown;
  failureMessage: string;
  onAnswer: () => void;
}

function checkFor(slot: Slot, checks: CheckContext["checks"]): FieldCheck | undefined {
  const hinted = slot.declared.hints.check;
  if (slot.role === "branch" || (!checks && hinted === undefined)) return undefined;
  const name = hinted ?? pathToName(slot.path);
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
      check.basis = context.values();
      return check.basis;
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

/** Starts a slot's check if its value has changed. A value that is as loaded was checked before. */
export function updateCheck(slot: Slot, context: CheckContext): void {
  const { payload, check } = slot;
  if (check && isEqual(check.value, payload)) return;
  check?.cancel();
  const run = checkFor(slot, context.checks);
  const isWanted = run && !isEmpty(payload) && !isEqual(payload, slot.loaded);
  slot.check = isWanted ? startCheck(run, payload, context) : undefined;
}
