"use client";

import { useQuery } from "@tanstack/react-query";
import { useId } from "react";
import { toProviderError, type ProviderError } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import type { Query } from "../../../data/query.js";
import type { RowSelection } from "../../table/selection.js";
import { readAll, type Reading } from "../list/readAll.js";
import { useDeletedPaths } from "../record/useDelete.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin } from "../state/context.js";

export interface Target {
  id: Id;
  record: DataRecord;
}

export async function selectedRecords(
  resource: Bound,
  selection: RowSelection,
  query: Query,
  reading: Reading,
): Promise<Target[]> {
  const records = selection.all
    ? await readAll(resource, query, reading)
    : await resource.getMany(selection.ids, reading.signal);
  const listed = new Set((selection.all ? selection.except : selection.ids).map(String));
  return records.flatMap((record) => {
    const id = resource.idOf(record);
    return id !== undefined && listed.has(String(id)) !== selection.all ? [{ id, record }] : [];
  });
}

/** Reads the selected records once, so that what the user confirms is exactly what is changed. */
export function useTargets(
  resource: Bound,
  selection: RowSelection,
  query: Query,
): { targets: Target[] | undefined; error: ProviderError | undefined; retry: () => void } {
  const deleted = useDeletedPaths();
  const { data, error, refetch } = useQuery(
    {
      queryKey: ["targets", useId()],
      async queryFn({ signal }) {
        const found = await selectedRecords(resource, selection, query, { signal });
        return found.filter(({ id }) => !deleted.has(resource.pathOf("show", id)));
      },
      staleTime: "static",
      gcTime: 0,
    },
    useAdmin().client,
  );
  return {
    targets: data,
    error: error ? toProviderError(error) : undefined,
    retry: () => void refetch(),
  };
}
