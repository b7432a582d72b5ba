import { isEqual } from "../../../base/equality.js";

// After this delay, an equal `value` prop counts as a new value, not an echo of `onChange`.
const longestDelay = 2000;
const mostKept = 100;

/**
 * The values given to `onChange` or `onChanging` that have not come back as `value` yet. One that
 * comes back late must not undo newer typing.
 */
export class PendingEmittedValues {
  private pending: { value: unknown; time: number }[] = [];

  add(value: unknown): void {
    if (this.pending.at(-1)?.value === value) return;
    this.pending = [...this.pending.slice(-mostKept), { value, time: Date.now() }];
  }

  /** Whether `given` is one of them. It is then dropped, with all before it. */
  take(given: unknown): boolean {
    const index = this.pending.findIndex(
      ({ value, time }) =>
        value === given || (Date.now() - time < longestDelay && isEqual(value, given)),
    );
    this.pending = this.pending.slice(index + 1);
    return index >= 0;
  }

  clear(): void {
    this.pending = [];
  }
}
