"use client";

import { useMemo } from "react";
import type { QueryColumn } from "../../../data/engine/column.js";
import { sortSteps } from "../../../data/engine/compareRows.js";
import { filterRows } from "../../../data/engine/filterRows.js";
import { sortRows, type Matches, type RowList } from "../../../data/engine/rowList.js";
import { schemaColumn } from "../../../data/engine/schemaColumn.js";
import type { Query } from "../../../data/query.js";
import type { Node } from "../../../schema/model/node.js";
import type { TypeContext } from "../../../schema/types/TypeDefinition.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";

/** Filters and sorts, each only when its own part of the query has changed. */
export function useQueryRows<Row>(
  data: readonly Row[],
  query: Query,
  shownKeys: readonly string[],
  root: Node,
  context: TypeContext,
): { matches: Matches; rows: RowList<Row> } {
  const { search } = query;
  const filters = useStableValue(query.filters);
  const sort = useStableValue(query.sort ?? []);
  const searchedKeys = useStableValue(search ? shownKeys.toSorted() : []);

  const matches = useMemo(() => {
    const column = (key: string): QueryColumn => schemaColumn(root, key, context);
    return filterRows(data, { search, filters }, { column, searched: searchedKeys.map(column) });
  }, [data, search, filters, searchedKeys, root, context]);

  const rows = useMemo(() => {
    const steps = sortSteps(sort, (key) => schemaColumn(root, key, context));
    return sortRows(data, matches, steps, context.locale);
  }, [data, matches, sort, root, context]);

  return { matches, rows };
}
