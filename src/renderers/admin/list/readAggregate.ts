import type { AggregateGroup, AggregateQuery } from "../../../data/query.js";
import { aggregateRecords } from "../../../data/providers/queryRecords.js";
import { tooManyRows } from "../../../data/providers/remote/paging.js";
import { defaultLocalLimit } from "../../../data/providers/remote/listRemote.js";
import { offers } from "../../../data/providers/shortcuts.js";
import type { Bound } from "../resources/bind.js";
import { readAll } from "./readAll.js";

/**
 * Counts and totals over every matching record. The provider's `aggregate` is believed only if it
 * counts what its `list` does. Otherwise the records are read, and it fails if they are too many.
 */
export async function readAggregate(
  resource: Bound,
  query: AggregateQuery,
  signal: AbortSignal,
): Promise<AggregateGroup[]> {
  if (!offers(resource.provider, "aggregate")) return resource.aggregate(query, signal);
  const { search, filters } = query;
  const [groups, { total, isLowerBound }] = await Promise.all([
    resource.aggregate(query, signal),
    resource.list({ search, filters, page: 1, perPage: 1 }, signal),
  ]);
  const counted = groups.reduce((sum, { count }) => sum + count, 0);
  if (isLowerBound ? counted >= total : counted === total) return groups;

  if (total > defaultLocalLimit) throw tooManyRows(defaultLocalLimit);
  const rows = await readAll(resource, { search, filters }, { signal, limit: defaultLocalLimit });
  return aggregateRecords(
    rows,
    { groupBy: query.groupBy, totals: query.totals },
    { ...resource.callOptions, signal },
  );
}
