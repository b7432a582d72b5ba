"use client";

import { useQuery, type QueryClient } from "@tanstack/react-query";
import { useMemo } from "react";
import type { DataRecord } from "../../../data/providers/provider.js";
import { offers } from "../../../data/providers/shortcuts.js";
import type { GroupExpansion } from "../../table/grouping/expansion.js";
import type { SchemaTableProps, TableServer } from "../../table/schema/props.js";
import { useDeletedPaths } from "../record/useDelete.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin } from "../state/context.js";
import { retrying } from "../state/retry.js";
import { readAggregate } from "./readAggregate.js";

type GroupProps = Pick<
  SchemaTableProps<DataRecord>,
  "server" | "defaultGroupExpansion" | "onGroupExpansionChange"
>;

/** For each admin, by the list's path. Groups are still open when the user comes back from a record. */
const expansions = new WeakMap<QueryClient, ReadonlyMap<string, GroupExpansion>>();

/** What the list's table needs to group and count, if the resource asks for that and its provider can. */
export function useListGroups(resource: Bound): GroupProps {
  const { client } = useAdmin();
  const { groupable, filterCounts } = resource.definition.table ?? {};
  const isOffered = Boolean(groupable || filterCounts) && offers(resource.provider, "aggregate");
  const deleted = useDeletedPaths();
  // The table reads its groups itself. This tells it when a write has made the cache stale.
  const { data: writes } = useQuery(
    {
      queryKey: [resource.path, "revision"],
      queryFn: () => Math.random(),
      initialData: 0,
      staleTime: Infinity,
      enabled: isOffered,
    },
    client,
  );

  const server = useMemo(
    (): TableServer<DataRecord> => ({
      aggregate: (query, { signal }) => retrying(() => readAggregate(resource, query, signal)),
      async list(query, { signal }) {
        const found = await retrying(() => resource.list(query, signal));
        const rows = found.rows.filter(
          (row) => !deleted.has(resource.pathOf("show", resource.idOf(row) ?? "")),
        );
        return { ...found, rows, total: found.total - (found.rows.length - rows.length) };
      },
      revision: [writes, ...deleted].join(),
    }),
    [resource, deleted, writes],
  );
  if (!isOffered) return {};
  return {
    server,
    defaultGroupExpansion: expansions.get(client)?.get(resource.path),
    onGroupExpansionChange(expansion) {
      expansions.set(client, new Map(expansions.get(client)).set(resource.path, expansion));
    },
  };
}
