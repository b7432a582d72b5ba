"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { notFound, ProviderError, toProviderError } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import type { Bound } from "../resources/bind.js";
import type { RecordScope } from "../resources/resource.js";
import type { InferRecord } from "../resources/defineResource.js";
import type { Resource } from "../resources/resource.js";
import { useResource } from "../resources/useResource.js";
import { useAdmin } from "../state/context.js";
import { useDeletedPaths } from "./useDelete.js";

/** What `useShow` returns. */
export interface RecordState<Row = DataRecord> {
  /** Undefined until it has loaded. It is kept when only reading it again has failed. */
  record: Row | undefined;
  /** Why the record could not be loaded. */
  error: ProviderError | undefined;
  /** The record was read for this screen, and is no older copy from the cache. */
  isFresh: boolean;
  /** Reads again, as after an error. */
  refetch: () => void;
}

export function recordKey(resource: Bound, id: Id): string[] {
  return [resource.path, "record", String(id)];
}

/** Reads a record for an action, which `can` must allow for that record. */
export function useRecord(
  resource: Bound,
  id: Id | undefined,
  action: "show" | "edit",
): RecordState {
  const isAllowed = resource.can(action);
  const result = useQuery(
    {
      queryKey: recordKey(resource, id ?? ""),
      queryFn:
        id === undefined || !isAllowed ? skipToken : ({ signal }) => resource.get(id, signal),
    },
    useAdmin().client,
  );
  const deleted = useDeletedPaths();
  const refetch = (): void => void (isAllowed && result.refetch());
  const none = { record: undefined, isFresh: false, refetch };
  if (id === undefined) return { ...none, error: undefined };
  if (!isAllowed || (result.data && !resource.can(action, result.data))) {
    return { ...none, error: new ProviderError("forbidden", `"${action}" is not allowed.`) };
  }
  if (deleted.has(resource.pathOf("show", id)))
    return { ...none, error: notFound(resource.name, id) };
  const error = result.error ? toProviderError(result.error) : undefined;
  if (error?.kind === "notFound" || error?.kind === "forbidden") return { ...none, error };
  return { record: result.data, error, isFresh: result.isFetchedAfterMount && !error, refetch };
}

/** The show screen without its view. */
export function useShow<Source extends Resource = Resource>(
  scope: RecordScope,
): RecordState<InferRecord<Source>>;
export function useShow(scope: RecordScope): RecordState {
  return useRecord(useResource(scope), scope.id, "show");
}
