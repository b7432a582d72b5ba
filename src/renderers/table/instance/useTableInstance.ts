"use client";

import { useTable } from "@tanstack/react-table";
import {
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type Ref,
} from "react";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import type { Column } from "../columns/column.js";
import { useVirtualWindow, type VirtualRows } from "../view/useVirtualWindow.js";
import { toColumnDefs } from "./columnDefs.js";
import { features, type Instance, type TableHandle } from "./features.js";
import { toColumnId, toInstanceId } from "./ids.js";
import { onePage, toPagination, toSorting, updatePlace, updateSort } from "./sortAndPage.js";
import type { Cause, GroupedRange, TableSource } from "./source.js";
import { useRowsOnShow } from "./useRowsOnShow.js";
import { useSelection, type Selecting } from "./useSelection.js";

/** What the views draw from. */
export interface TableModel<Row extends object> {
  table: Instance<Row>;
  /** Its `rows` and `grouping` are those that the rows on screen came from. */
  source: TableSource<Row>;
  /** How each column is drawn, by its id. */
  columnsById: ReadonlyMap<string, Column<Row>>;
  /** The visible columns, from start to end. */
  shown: readonly Column<Row>[];
  selecting: Selecting<Row>;
  virtual: VirtualRows;
  /** The first position on screen, in `source.grouping` or else in `source.rows`. */
  start: number;
  grouped: GroupedRange<Row> | undefined;
  /** Changes when other rows match, or their order or the page changes. */
  viewKey: string;
  /** The `viewKey` that was asked for, which may be ahead of the rows. */
  wantedKey: string;
  /** True while the rows on screen stand in for those that were asked for. */
  isBehind: boolean;
  /** Runs calls on the instance, whose callbacks take no event, so that ours are given one. */
  withCause: (cause: Cause, act: () => void) => void;
}

/** Settled by the first row ever seen, so that the instance's ids stay the same from page to page. */
function useUsesNumbers<Row extends object>({ props, idOf }: TableSource<Row>): boolean {
  const [first] = props.data;
  const found = first === undefined ? undefined : typeof idOf(first) === "number";
  const [settled, settle] = useState(found);
  if (settled === undefined && found !== undefined) settle(found);
  return settled ?? found ?? false;
}

/** One object for the table's whole life, so that a callback ref is called once. */
function useHandle<Row extends object>(ref: Ref<TableHandle<Row>>, table: Instance<Row>): void {
  const latest = useRef(table);
  useInsertionEffect(() => {
    latest.current = table;
  });
  useImperativeHandle(
    ref,
    () => ({
      get table() {
        return latest.current;
      },
    }),
    [],
  );
}

/** The one TanStack Table instance of a table. It sees only the page, or the virtual window. */
export function useTableInstance<Row extends object>(
  wanted: TableSource<Row>,
  ref: Ref<TableHandle<Row>>,
): TableModel<Row> {
  const { props, columns, layout, idOf, page, perPage, pageCount } = wanted;
  const isPaged = pageCount !== undefined;
  const wantedKey = JSON.stringify([wanted.matchKey, wanted.sort, wanted.groupKey, page, perPage]);

  const virtual = useVirtualWindow((wanted.grouping ?? wanted.rows).length, wantedKey);
  let range = { start: 0, end: wanted.rows.length };
  if (props.loading || props.error) range = { start: 0, end: 0 };
  else if (props.virtual) range = virtual;
  else if (isPaged && (wanted.holdsAll || wanted.grouping))
    range = { start: (page - 1) * perPage, end: page * perPage };
  const { rows, grouping, onShow, grouped, start, viewKey, isBehind } = useRowsOnShow(
    wanted,
    range,
    wantedKey,
  );
  const source = useMemo(() => ({ ...wanted, rows, grouping }), [wanted, rows, grouping]);
  // The instance reads ids again only from a new array, so a new `identifier` makes one too.
  const { data, ids } = useMemo(
    () => ({ data: [...onShow], ids: onShow.map(idOf) }),
    [onShow, idOf],
  );

  const usesNumbers = useUsesNumbers(source);
  const selecting = useSelection(source, ids, usesNumbers);
  const sorting = useStableValue(toSorting(source.sort));
  const pagination = useStableValue(isPaged ? toPagination(source) : onePage);
  const cause = useRef<Cause>({});
  const initialState = {
    ...layout.initialState,
    sorting: toSorting(source.initial.sort),
    pagination: toPagination(source.initial),
    rowSelection: selecting.initialState,
  };

  const table: Instance<Row> = useTable({
    features,
    data,
    columns: useMemo(() => toColumnDefs(columns), [columns]),
    getRowId: (row) => toInstanceId(idOf(row), usesNumbers),
    initialState,
    // Expansion and a drag in progress have no props, so the instance alone keeps them.
    state: { ...layout.state, sorting, pagination, rowSelection: selecting.state },

    manualSorting: true,
    sortDescFirst: false,
    enableMultiSort: props.multiSort ?? false,
    onSortingChange: (updater) => source.onSort((sort) => updateSort(sort, updater), cause.current),

    manualPagination: true,
    pageCount: pageCount ?? 1,
    rowCount: grouping?.length ?? source.total,
    onPaginationChange(updater) {
      if (isPaged) source.onPage((place) => updatePlace(place, updater), cause.current);
    },

    enableRowSelection: props.selectable ?? false,
    onRowSelectionChange: selecting.onStateChange,
    manualExpanding: true,
    getRowCanExpand: () => props.renderDetails !== undefined,

    onColumnOrderChange: (updater) => layout.change("columnOrder", updater),
    onColumnPinningChange: (updater) => layout.change("columnPinning", updater),
    onColumnVisibilityChange: (updater) => layout.change("columnVisibility", updater),
    columnResizeMode: "onEnd",
    onColumnSizingChange(updater) {
      // A click on a column's edge is a drag of no length, and must not fix its width.
      const isClick = table.baseAtoms.columnResizing.get().deltaOffset === 0;
      if (!isClick) layout.change("columnSizing", updater);
    },
  });

  // The instance reads `initialState` once, while columns and default props can change.
  useInsertionEffect(() => {
    Object.assign(table.initialState, initialState);
  });
  useHandle(ref, {
    ...table,
    // The instance's own `reset` passes over state that it is given.
    reset() {
      table.resetSorting();
      table.resetPagination();
      table.resetRowSelection();
      table.resetExpanded();
      layout.reset();
    },
  });

  const columnsById = useMemo(
    () => new Map(columns.map((column) => [toColumnId(column.key), column])),
    [columns],
  );
  const headers = table.getHeaderGroups().at(-1)?.headers;
  const shown = useMemo(
    () => (headers ?? []).flatMap(({ column }) => columnsById.get(column.id) ?? []),
    [headers, columnsById],
  );

  function withCause(given: Cause, act: () => void): void {
    cause.current = given;
    try {
      act();
    } finally {
      cause.current = {};
    }
  }

  return {
    table,
    source,
    columnsById,
    shown,
    selecting,
    virtual,
    start,
    grouped,
    viewKey,
    wantedKey,
    isBehind,
    withCause,
  };
}
