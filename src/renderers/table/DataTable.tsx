"use client";

import { useMemo, type ReactNode, type SyntheticEvent } from "react";
import { sortRows } from "../../data/engine/rowList.js";
import type { Sort } from "../../data/query.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import { useLocale } from "../../ui/settings.js";
import { useColumnLayout } from "./columns/useColumnLayout.js";
import { headerColumns, sortColumnOf, type HeaderCell, type PinnedColumns } from "./header.js";
import { countPages, pageRange, toCount } from "./pagination/pages.js";
import { Pagination } from "./pagination/Pagination.js";
import type { PaginationChange, PaginationProps } from "./pagination/paginationProps.js";
import { RecordCount } from "./pagination/RecordCount.js";
import type { TableProps } from "./props.js";
import { withSort, type SortState } from "./sort.js";
import { useFollowed } from "./state/useFollowed.js";
import { useRowIds } from "./state/useRowIds.js";
import { useTotals } from "./state/useTotals.js";
import type { ExtraProps, TableModel } from "./view/model.js";
import { TableView } from "./view/TableView.js";

export interface SortChange extends SortState {
  event: SyntheticEvent;
  /** With `multiSort`, every column that is now sorted by. */
  sort?: readonly Sort[];
}

interface ActiveSort {
  columnKey: string | null;
  ascending: boolean | null;
}

export interface DataTableProps<Row> extends TableProps<Row>, PaginationProps {
  /** The columns. */
  header: readonly HeaderCell[];
  /** The columns that stay in view while the rest scroll sideways. */
  pinnedColumns?: PinnedColumns;
  /** Splits `data` into pages. @default false */
  autoPaginate?: boolean;
  /** Sorts `data`. Without it, sort the rows yourself in `onSort`. @default false */
  autoSort?: boolean;
  /** The sort to start with, or a list of them. Later changes are followed. */
  activeSort?: ActiveSort | readonly ActiveSort[];
  /** Called when the user sorts. Clicks go from ascending to descending to unsorted (null). */
  onSort?: (change: SortChange) => void;
  /** Props for the header cell of a sortable column. */
  getSortTileProps?: (state: SortState) => ExtraProps;
}

function toSort(active: DataTableProps<unknown>["activeSort"]): readonly Sort[] {
  return [active ?? []]
    .flat()
    .flatMap(({ columnKey, ascending }) =>
      columnKey === null || ascending === null ? [] : { columnKey, ascending },
    );
}

/** A table of columns that you list. `SchemaTable` takes them from a schema instead. */
export function DataTable<Row extends object>(props: DataTableProps<Row>): ReactNode {
  const { header, data, autoPaginate, autoSort, totalRecords, totalPages } = props;
  const locale = useLocale(props.locale);
  const idOf = useRowIds(data, props.identifier);
  const pinned = useStableValue(props.pinnedColumns);
  const declared = useMemo(() => headerColumns<Row>(header, pinned), [header, pinned]);
  const columns = useColumnLayout(declared, props);
  const [sort, setSort] = useFollowed(toSort(props.activeSort));
  const [wantedPage, setPage] = useFollowed(toCount(props.activePage, 1));
  const [perPage, setPerPage] = useFollowed(toCount(props.activePerPage, 10));

  const steps = useStableValue(
    (autoSort ? sort : []).flatMap(({ columnKey, ascending }) =>
      header
        .filter(({ key }) => key === columnKey)
        .map(({ key, customSort }) => ({ key, customSort, ascending })),
    ),
  );
  const rows = useMemo(() => {
    const sortSteps = steps.map((step) => ({ ...step, column: sortColumnOf(step) }));
    return sortRows(data, undefined, sortSteps, locale);
  }, [data, steps, locale]);

  const isManual = !autoPaginate && (totalRecords !== undefined || totalPages !== undefined);
  const isSliced = Boolean(autoPaginate) && !props.virtual;
  const total = isManual ? totalRecords : data.length;
  const pages = toCount(isManual ? totalPages : undefined, countPages(total ?? 0, perPage));
  const page = Math.min(wantedPage, pages);
  const isWaiting = props.loading || props.error;
  // Rows that come back later must not pull the user back to a page that had gone.
  if (isSliced && page < wantedPage && data.length > 0 && !isWaiting) setPage(page);

  function changePage(change: PaginationChange): void {
    setPage(change.page);
    setPerPage(change.record);
    props.onPaginationChange?.(change);
  }

  const table: TableModel<Row> = {
    props,
    locale,
    columns,
    idOf,
    rows,
    ...pageRange(page, perPage, rows.length, { isSliced, isOnePage: isManual }),
    total,
    holdsAll: !isManual,
    // The app does any filtering, and all that shows of it here is another number of rows.
    matchKey: String(total),
    viewKey: JSON.stringify([sort, page, perPage]),
    totals: useTotals(props, declared, undefined, !isManual || data.length === total),
    sort,
    getSortTileProps: props.getSortTileProps,
    onSort(change, keepOthers, event) {
      const next = withSort(sort, change, keepOthers);
      setSort(next);
      props.onSort?.({ ...change, event, ...(props.multiSort && { sort: next }) });
      if (wantedPage !== 1) changePage({ event, page: 1, record: perPage });
    },
  };

  const records = isWaiting && !total ? undefined : total;
  const footer =
    isManual || isSliced ? (
      <Pagination
        page={page}
        pages={pages}
        perPage={perPage}
        perPageOptions={props.perPageOptions}
        records={records}
        locale={locale}
        tileOptions={props}
        onChange={changePage}
      />
    ) : (
      props.virtual && <RecordCount records={records} />
    );
  return <TableView table={table} footer={footer} />;
}
