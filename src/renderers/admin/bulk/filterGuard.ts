import { ValidationError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { mayMatch } from "../../../data/providers/remote/rowChecks.js";
import type { Query } from "../../../data/query.js";
import type { Bound } from "../resources/bind.js";

/**
 * Gives a check that a record still passes the filters that it was chosen by. A filter on something
 * that records don't show can't be checked, so there may be none.
 */
export function filterGuard(
  { callOptions, messages }: Bound,
  query: Query,
  chosen: DataRecord,
): ((latest: DataRecord) => void) | undefined {
  const filters = Object.entries(query.filters ?? {}).filter((entry) =>
    mayMatch(chosen, entry, callOptions),
  );
  if (filters.length === 0) return undefined;
  return (latest) => {
    if (filters.every((entry) => mayMatch(latest, entry, callOptions))) return;
    throw new ValidationError([{ message: messages.noLongerMatches }]);
  };
}
