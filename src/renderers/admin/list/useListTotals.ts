"use client";

import { useQuery } from "@tanstack/react-query";
import type { AggregateGroup } from "../../../data/query.js";
import { useLocale } from "../../../ui/settings.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin } from "../state/context.js";
import { readAggregate } from "./readAggregate.js";
import type { ListState } from "./useList.js";

/** The columns' totals over all pages. There are none where the table has every row itself. */
export function useListTotals(
  resource: Bound,
  list: ListState,
): { totals?: AggregateGroup["totals"]; hasFailed: boolean; retry: () => void } {
  const columns = resource.definition.table?.columns ?? resource.model.root.hints.columns ?? [];
  const wanted = columns.flatMap((column) =>
    typeof column !== "string" && column.total ? [[column.key, column.total] as const] : [],
  );
  const { search, filters } = list.query;
  const query = { search, filters, totals: Object.fromEntries(wanted) };
  const isNeeded = wanted.length > 0 && !list.isLoading && list.rows.length < list.total;
  const { data, isError, refetch } = useQuery(
    {
      queryKey: [resource.path, "totals", query, useLocale()],
      queryFn: ({ signal }) => readAggregate(resource, query, signal),
      enabled: isNeeded,
    },
    useAdmin().client,
  );
  return {
    totals: isNeeded && !isError ? data?.[0]?.totals : undefined,
    hasFailed: isNeeded && isError,
    retry: () => void refetch(),
  };
}
