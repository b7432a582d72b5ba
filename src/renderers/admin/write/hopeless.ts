import type { FailureKind, ProviderError } from "../../../data/providers/errors.js";

const hopeless: readonly FailureKind[] = ["offline", "timeout", "unauthorized", "storageFull"];

/** Whether every other write would fail too after this one. */
export function isHopeless({ kind, status }: ProviderError): boolean {
  return hopeless.includes(kind) || status === 429;
}

/** A write was never sent, since one before it had failed hopelessly. */
export class NotAttempted extends Error {}
