/** Work that can be put down at each `yield`. Nothing happens until it is run. */
export type Work<Result> = Generator<undefined, Result, undefined>;

/** Whether a loop should yield here. It is often enough for an app's slow getters and formats. */
export function isPause(count: number): boolean {
  return count % 256 === 0;
}

/** Runs work to its end, in this task. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Work whose result is at hand. */
// oxlint-disable-next-line require-yield -- There is nothing to wait for.
export function* done<Result>(result: Result): Work<Result> {
  return result;
}

/** `map`, for a list that may be long. */
export function* mapEach<Item, Result>(
  items: Iterable<Item>,
  change: (item: Item) => Result,
): Work<Result[]> {
  const results: Result[] = [];
  for (const item of items) if (isPause(results.push(change(item)))) yield;
  return results;
}
