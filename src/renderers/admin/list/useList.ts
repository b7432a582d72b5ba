"use client";

import { useEffect, useMemo } from "react";
import { isEqual } from "../../../base/equality.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import type { Query } from "../../../data/query.js";
import { queryFromParams, queryToParams } from "../../../data/queryUrl.js";
import type { InferRecord } from "../resources/defineResource.js";
import type { Resource } from "../resources/resource.js";
import { useResource } from "../resources/useResource.js";
import { splitPath, withSearch, type Scope } from "../routing/routes.js";
import { useAdmin } from "../state/context.js";
import { useRows, type RowsState } from "./useRows.js";
import type { Bound } from "../resources/bind.js";

/** What `useList` returns. */
export interface ListState<Row = DataRecord> extends RowsState<Row> {
  /** Read from the URL. */
  query: Query;
  /** Writes the query to the URL, which loads its rows. */
  setQuery: (query: Query) => void;
}

/** Anyone can edit a URL, and a page of a million rows would hang the tab. */
const largestPage = 1000;

/** A query as a list's URL holds it: without what is usual, and beside the other parameters of `base`. */
export function listSearch({ definition }: Bound, query: Query, base: string): string {
  const { sort: usualSort = [], perPage: usualSize = 10 } = definition.defaultQuery ?? {};
  const { sort = [] } = query;
  const isUsualSort = isEqual(sort, usualSort);
  const perPage = query.perPage === usualSize ? undefined : query.perPage;
  const params = queryToParams({ ...query, perPage, sort: isUsualSort ? [] : sort }, base);
  if (!isUsualSort && sort.length === 0) params.set("sort", "");
  if (definition.defaultQuery?.groupBy && !query.groupBy?.length) params.set("groupBy", "");
  return params.toString();
}

/** The list screen without its view. */
export function useList<Source extends Resource = Resource>(
  scope: Scope,
): ListState<InferRecord<Source>>;
export function useList(scope: Scope): ListState {
  const resource = useResource(scope);
  const { path, navigate, lastSearches } = useAdmin().navigation;
  const { pathname, search } = splitPath(path);
  const {
    sort: usualSort,
    perPage: usualSize = 10,
    groupBy: usualGroups,
  } = resource.definition.defaultQuery ?? {};

  const query = useMemo((): Query => {
    const given = queryFromParams(search);
    // An empty `sort` parameter says that the user turned the usual order off.
    const sort = new URLSearchParams(search).has("sort") ? given.sort : usualSort;
    const perPage = Math.min(given.perPage ?? usualSize, largestPage);
    // An empty `groupBy` says the same of the usual grouping.
    const groupBy =
      given.groupBy ?? (new URLSearchParams(search).has("groupBy") ? undefined : usualGroups);
    return {
      ...given,
      page: given.page ?? 1,
      perPage,
      sort: sort ?? [],
      ...(groupBy && { groupBy }),
    };
  }, [search, usualSort, usualSize, usualGroups]);
  // A grouped table reads each group's rows itself.
  const { groupBy: _, ...ungrouped } = query;
  const state = useRows(resource, ungrouped);

  useEffect(() => {
    lastSearches.set(new Map(lastSearches.get()).set(resource.path, search));
  }, [lastSearches, resource.path, search]);

  function setQuery(next: Query): void {
    // Typing a search and correcting the page replace the history entry, so that Back skips them.
    const isTyping = Boolean(query.search) && Boolean(next.search) && query.search !== next.search;
    const isPastEnd = (query.page ?? 1) > 1 && !state.isLoading && state.rows.length === 0;
    navigate(withSearch(pathname || resource.path, listSearch(resource, next, search)), {
      replace: isTyping || isPastEnd,
    });
  }

  return { ...state, query, setQuery };
}
