"use client";

import { useMemo } from "react";
import type { QueryColumn } from "../../../data/engine/column.js";
import { sortSteps } from "../../../data/engine/compareRows.js";
import { filterRows } from "../../../data/engine/filterRows.js";
import { Job } from "../../../data/engine/Job.js";
import type { Matches } from "../../../data/engine/rowList.js";
import { schemaColumn } from "../../../data/engine/schemaColumn.js";
import type { Query } from "../../../data/query.js";
import type { Node } from "../../../schema/model/node.js";
import type { TypeContext } from "../../../schema/types/TypeDefinition.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import type { Listing } from "../instance/source.js";
import { sortedListing } from "../state/sortedListing.js";

/** The jobs that filter and sort. Each is new only when its own part of the query has changed. */
export function useQueryRows<Row extends object>(
  data: readonly Row[],
  query: Query,
  shownKeys: readonly string[],
  root: Node,
  context: TypeContext,
): { matching: Job<Matches>; listing: Job<Listing<Row>> } {
  const { search } = query;
  const filters = useStableValue(query.filters);
  const sort = useStableValue(query.sort ?? []);
  const searchedKeys = useStableValue(search ? shownKeys.toSorted() : []);

  const matching = useMemo(() => {
    const column = (key: string): QueryColumn => schemaColumn(root, key, context);
    const columns = { column, searched: searchedKeys.map(column) };
    return new Job(filterRows(data, { search, filters }, columns));
  }, [data, search, filters, searchedKeys, root, context]);

  const listing = useMemo(() => {
    const steps = sortSteps(sort, (key) => schemaColumn(root, key, context));
    return new Job(sortedListing(data, matching, steps, context.locale));
  }, [data, matching, sort, root, context]);

  return { matching, listing };
}
