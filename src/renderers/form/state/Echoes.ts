import { isEqual } from "../../../base/equality.js";

// A copy that comes later than this is taken to be the host's own word.
const longestLag = 2000;
const mostKept = 100;

/**
 * The values given to a host that it has not handed back yet. Handed back in turn, however late,
 * they must not undo newer typing. A host that goes back to an earlier one means to.
 */
export class Echoes {
  private waiting: { value: unknown; time: number }[] = [];

  expect(value: unknown): void {
    if (this.waiting.at(-1)?.value === value) return;
    this.waiting = [...this.waiting.slice(-mostKept), { value, time: Date.now() }];
  }

  take(given: unknown): boolean {
    const index = this.waiting.findIndex(
      ({ value, time }) =>
        value === given || (Date.now() - time < longestLag && isEqual(value, given)),
    );
    this.waiting = this.waiting.slice(index + 1);
    return index >= 0;
  }

  forget(): void {
    this.waiting = [];
  }
}
