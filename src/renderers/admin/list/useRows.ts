"use client";

import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { toProviderError, type ProviderError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import type { Query } from "../../../data/query.js";
import { useLocale } from "../../../ui/settings.js";
import { useDeletedPaths } from "../record/useDelete.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin } from "../state/context.js";

export interface RowsState<Row = DataRecord> {
  /** The records of the current page. */
  rows: Row[];
  /** How many records match, on all pages. */
  total: number;
  /** The server gave no count, and there may be more than `total`. */
  isLowerBound: boolean;
  /** No rows have arrived yet. */
  isLoading: boolean;
  /** The rows are those of the query before, until this one's arrive. */
  isRefreshing: boolean;
  /** Why the rows could not be loaded. */
  error: ProviderError | undefined;
  /** Reads again, as after an error. */
  refetch: () => void;
}

/** One page of a resource. An answer to an earlier query can never replace it. */
export function useRows(resource: Bound, query: Query, read = resource.list): RowsState {
  const isAllowed = resource.can("list");
  const { data, error, isPending, isPlaceholderData, refetch } = useQuery(
    {
      queryKey: [resource.path, "list", query, useLocale()],
      queryFn: isAllowed ? ({ signal }) => read(query, signal) : skipToken,
      placeholderData: (previous, last) =>
        last?.queryKey[0] === resource.path ? keepPreviousData(previous) : undefined,
    },
    useAdmin().client,
  );
  const deleted = useDeletedPaths();
  const rows = useMemo(
    () =>
      (data?.rows ?? []).filter(
        (row) => !deleted.has(resource.pathOf("show", resource.idOf(row) ?? "")),
      ),
    [data, deleted, resource],
  );
  return {
    rows,
    total: data ? data.total - (data.rows.length - rows.length) : 0,
    isLowerBound: data?.isLowerBound === true,
    isLoading: isAllowed && isPending,
    isRefreshing: isPlaceholderData,
    error: error ? toProviderError(error) : undefined,
    refetch: () => void refetch(),
  };
}
