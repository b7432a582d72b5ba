"use client";

import type { ElementType } from "react";
import { toCount } from "../../../ui/pagination/pageNumbers.js";
import { useFollowed } from "../state/useFollowed.js";
import { countPages } from "./pages.js";
import type { PaginationProps } from "./paginationProps.js";

/** The options of `usePagination`. */
export interface UsePaginationOptions extends Pick<
  PaginationProps,
  "activePage" | "activePerPage" | "totalPages" | "totalRecords" | "getTileProps"
> {
  /** All the rows, to count them. */
  data?: readonly unknown[];
  /** What a tile that is a link is drawn with. @default "a" */
  as?: ElementType;
  /** Tiles that are given an `href` or `to` are links. @default true */
  link?: boolean;
  /** Called for a change of page and of page size alike. */
  onChange?: PaginationProps["onPaginationChange"];
}

export interface UsePaginationResult {
  /** Props to spread onto `DataTable`. */
  getPaginationProps: () => PaginationProps &
    Required<Pick<PaginationProps, "activePage" | "activePerPage" | "onPaginationChange">>;
  /** The current page of some rows. */
  getSlicedData: <Row>(rows: readonly Row[]) => Row[];
}

/** Holds the page for a `DataTable` whose rows you slice or fetch yourself. */
export function usePagination(options: UsePaginationOptions = {}): UsePaginationResult {
  const [wantedPage, setPage] = useFollowed(toCount(options.activePage, 1));
  const [perPage, setPerPage] = useFollowed(toCount(options.activePerPage, 10));
  const totalRecords = options.totalRecords ?? options.data?.length;
  const totalPages =
    options.totalPages ??
    (totalRecords === undefined ? undefined : countPages(totalRecords, perPage));
  // No rows may only mean that none have arrived yet, and the page to fetch must stand till then.
  const isCounted = totalRecords !== 0 && totalPages !== undefined && totalPages > 0;
  const page = isCounted ? Math.min(wantedPage, totalPages) : wantedPage;

  return {
    getPaginationProps: () => ({
      activePage: page,
      activePerPage: perPage,
      // Spread after the table's own totals, an undefined one would overwrite them.
      ...(totalPages !== undefined && { totalPages }),
      ...(totalRecords !== undefined && { totalRecords }),
      paginationLink: options.link ?? true,
      paginationElement: options.as ?? "a",
      getTileProps: options.getTileProps,
      onPaginationChange(change) {
        setPage(change.page);
        setPerPage(change.record);
        options.onChange?.(change);
      },
    }),
    getSlicedData: (rows) => rows.slice((page - 1) * perPage, page * perPage),
  };
}
