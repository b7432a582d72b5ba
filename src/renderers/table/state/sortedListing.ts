import type { SortStep } from "../../../data/engine/compareRows.js";
import type { Job } from "../../../data/engine/Job.js";
import { sortRows, type Matches } from "../../../data/engine/rowList.js";
import type { Work } from "../../../data/engine/work.js";
import type { Listing } from "../instance/source.js";

export function* sortedListing<Row extends object>(
  data: readonly Row[],
  matching: Job<Matches> | undefined,
  steps: readonly SortStep[],
  locale: string,
): Work<Listing<Row>> {
  const matches = matching && (yield* matching);
  return { rows: yield* sortRows(data, matches, steps, locale) };
}
