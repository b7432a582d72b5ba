"use client";

import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { useCallback, useMemo } from "react";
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
  const { client } = useAdmin();
  const isAllowed = resource.can("list");
  const { data, error, isPending, isPlaceholderData, refetch } = useQuery(
    {
      queryKey: [resource.path, "list", query, useLocale()],
      queryFn: isAllowed ? ({ signal }) => read(query, signal) : skipToken,
      placeholderData: (previous, last) =>
        last?.queryKey[0] === resource.path ? keepPreviousData(previous) : undefined,
    },
    client,
  );
  const deleted = useDeletedPaths();
  const isKept = useCallback(
    (row: DataRecord) => !deleted.has(resource.pathOf("show", resource.idOf(row) ?? "")),
    [deleted, resource],
  );
  const kept = useMemo(() => (data?.rows ?? []).filter(isKept), [data, isKept]);

  // While all of a page's deletes can still be undone, the rows after it take its place.
  const { page = 1, perPage = Infinity } = query;
  const isEmptied =
    data !== undefined && kept.length === 0 && data.rows.length > 0 && page * perPage < data.total;
  const following = useQuery(
    {
      queryKey: [resource.path, "following", query, deleted.size],
      async queryFn({ signal }) {
        for (let next = page + 1; ; next += 1) {
          const found = (await read({ ...query, page: next }, signal)).rows;
          if (found.length === 0 || found.some(isKept)) return found;
        }
      },
      enabled: isEmptied,
      placeholderData: keepPreviousData,
      gcTime: 0,
    },
    client,
  );
  const rows = useMemo(
    () => (isEmptied ? (following.data ?? []).filter(isKept) : kept),
    [isEmptied, following.data, isKept, kept],
  );
  const failure = error ?? (isEmptied ? following.error : null);
  return {
    rows,
    total: data ? data.total - (data.rows.length - kept.length) : 0,
    isLowerBound: data?.isLowerBound === true,
    isLoading: isAllowed && (isPending || (isEmptied && rows.length === 0 && following.isFetching)),
    isRefreshing: isPlaceholderData,
    error: failure ? toProviderError(failure) : undefined,
    refetch: () => void refetch(),
  };
}
