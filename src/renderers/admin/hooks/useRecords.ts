"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { ProviderError, toProviderError } from "../../../data/providers/errors.js";
import type { AggregateGroup, AggregateQuery, Query } from "../../../data/query.js";
import { useRows, type RowsState } from "../list/useRows.js";
import type { InferRecord } from "../resources/defineResource.js";
import type { Resource } from "../resources/resource.js";
import { useResource } from "../resources/useResource.js";
import type { Scope } from "../routing/routes.js";
import { useAdmin } from "../state/context.js";

export interface RecordsOptions extends Scope {
  /** Which records to read. */
  query?: Query;
}

/** Reads any query of a resource, and again after each write. With no `perPage`, it gives every match. */
export function useRecords<Source extends Resource = Resource>(
  options: RecordsOptions,
): RowsState<InferRecord<Source>>;
export function useRecords(options: RecordsOptions): RowsState {
  return useRows(useResource(options), options.query ?? {});
}

export interface AggregateState {
  /** Undefined until they have loaded. */
  groups: AggregateGroup[] | undefined;
  /** Why they could not be loaded. */
  error: ProviderError | undefined;
  /** Reads again, as after an error. */
  refetch: () => void;
}

/** Counts and totals a resource's records, and again after each write. */
export function useAggregate(
  options: Scope & {
    /** What to count and add up. With no `aggregate` on the provider, up to 10,000 records are read. */
    query?: AggregateQuery;
  },
): AggregateState {
  const { query = {} } = options;
  const resource = useResource(options);
  const isAllowed = resource.can("list");
  const { data, error, refetch } = useQuery(
    {
      queryKey: [resource.path, "aggregate", query, resource.callOptions.timezone],
      queryFn: isAllowed ? ({ signal }) => resource.aggregate(query, signal) : skipToken,
    },
    useAdmin().client,
  );
  const failure = isAllowed ? error : new ProviderError("forbidden", '"list" is not allowed.');
  return {
    groups: data,
    error: failure ? toProviderError(failure) : undefined,
    refetch: () => void (isAllowed && refetch()),
  };
}
