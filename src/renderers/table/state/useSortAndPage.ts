"use client";

import { useState } from "react";
import { isEqual } from "../../../base/equality.js";
import type { Sort } from "../../../data/query.js";
import { toCount } from "../../../ui/pagination/pageNumbers.js";
import type { DataTableProps, SortState } from "../dataTableProps.js";
import type { SortAndPage, TableSource } from "../instance/source.js";
import { countPages } from "../pagination/pages.js";
import { standInEvent } from "../standInEvent.js";
import { useFollowed } from "./useFollowed.js";
import { useUpdate } from "./useUpdate.js";

type Result = SortAndPage &
  Pick<TableSource<never>, "total" | "holdsAll" | "pageCount" | "initial" | "onSort" | "onPage">;

function toSort(active: DataTableProps<unknown>["activeSort"]): readonly Sort[] {
  return [active ?? []]
    .flat()
    .flatMap(({ columnKey, ascending }) =>
      columnKey === null || ascending === null ? [] : { columnKey, ascending },
    );
}

/** The column that `onSort` names: the one used, else one whose direction is new, else the first. */
function changedColumn(
  before: readonly Sort[],
  after: readonly Sort[],
  usedKey: string | undefined,
): SortState | undefined {
  const directionIn = (sort: readonly Sort[], key: string): boolean | null =>
    sort.find((step) => step.columnKey === key)?.ascending ?? null;
  const changed = after.find((step) => directionIn(before, step.columnKey) !== step.ascending);
  const columnKey = usedKey ?? (changed ?? after[0] ?? before[0])?.columnKey;
  if (columnKey === undefined) return undefined;
  return { columnKey, ascending: directionIn(after, columnKey) };
}

/** Follows `DataTable`'s `active…` props, and reports to `onSort` and `onPaginationChange`. */
export function useSortAndPage<Row>(props: DataTableProps<Row>): Result {
  const { data, autoPaginate, totalRecords, totalPages } = props;
  const active = {
    sort: toSort(props.activeSort),
    page: toCount(props.activePage, 1),
    perPage: toCount(props.activePerPage, 10),
  };
  const [initial] = useState(active);
  const [sort, setSort] = useFollowed(active.sort);
  const [wantedPage, setPage] = useFollowed(active.page);
  const [perPage, setPerPage] = useFollowed(active.perPage);

  const isManual = !autoPaginate && (totalRecords !== undefined || totalPages !== undefined);
  const isSliced = Boolean(autoPaginate) && !props.virtual;
  const total = isManual ? totalRecords : data.length;
  const pages = toCount(isManual ? totalPages : undefined, countPages(total ?? 0, perPage));
  const page = Math.min(wantedPage, pages);
  const isWaiting = props.loading || props.error;
  // Rows that come back later must not pull the user back to a page that had gone.
  if (isSliced && page < wantedPage && data.length > 0 && !isWaiting) setPage(page);

  const update = useUpdate<SortAndPage>({ sort, page: wantedPage, perPage }, (next) => {
    setSort(next.sort);
    setPage(next.page);
    setPerPage(next.perPage);
  });

  return {
    sort,
    page,
    perPage,
    total,
    initial,
    holdsAll: !isManual,
    pageCount: isManual || isSliced ? pages : undefined,
    onSort: (change, cause) =>
      update((current) => {
        const next = change(current.sort);
        const column = changedColumn(current.sort, next, cause.columnKey);
        if (!column || (!cause.event && isEqual(next, current.sort))) return current;
        const event = cause.event ?? standInEvent();
        props.onSort?.({ ...column, event, ...(props.multiSort && { sort: next }) });
        if (current.page !== 1) {
          props.onPaginationChange?.({ event, page: 1, record: current.perPage });
        }
        return { ...current, sort: next, page: 1 };
      }),
    onPage: (change, cause) =>
      update((current) => {
        const shownPage = current.page === wantedPage ? page : current.page;
        const before = { page: shownPage, perPage: current.perPage };
        const next = change(before);
        if (!cause.event && isEqual(next, before)) return current;
        const event = cause.event ?? standInEvent();
        props.onPaginationChange?.({ event, page: next.page, record: next.perPage });
        return { ...current, ...next };
      }),
  };
}
