"use client";

import { useEffect, useLayoutEffect, useMemo, useRef } from "react";
import { useControlled } from "../../../ui/hooks/useControlled.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import type { RowId } from "../rowIds.js";
import {
  allRows,
  countSelected,
  listedIds,
  noRows,
  withListedIds,
  withRows,
  type RowSelection,
} from "../selection.js";
import type { TableModel } from "../view/model.js";

export interface Selecting<Row> {
  selection: RowSelection;
  count: number;
  isSelected: (id: RowId) => boolean;
  /** With `extend`, the rows between this one and the last one toggled follow it. */
  toggle: (position: number, isSelected: boolean, extend: boolean) => void;
  setRows: (rows: readonly Row[], isSelected: boolean) => void;
  selectAll: () => void;
  clear: () => void;
  getRows: () => Row[];
}

export function useSelection<Row>(table: TableModel<Row>): Selecting<Row> {
  const { props, rows, idOf, matchKey, viewKey } = table;
  const [selection, change] = useControlled(
    props.selection,
    props.defaultSelection ?? noRows,
    props.onSelectionChange,
  );
  const listed = useMemo(() => new Set(listedIds(selection)), [selection]);
  const isSelected = (id: RowId): boolean => listed.has(id) !== selection.all;

  // "All matching" was said of other rows than those that match now.
  const lastMatchKey = useRef(matchKey);
  useLayoutEffect(() => {
    if (lastMatchKey.current !== matchKey && selection.all) change(noRows);
    lastMatchKey.current = matchKey;
  }, [matchKey, selection.all, change]);

  const forgetRemovedRows = useStableCallback((data: readonly Row[]) => {
    if (listed.size === 0) return;
    const present = new Set(data.filter((row) => listed.has(idOf(row))).map(idOf));
    if (present.size === listed.size) return;
    const kept = listedIds(selection).filter((id) => present.has(id));
    change(withListedIds(selection, kept));
  });
  const allData = table.holdsAll && !props.loading && !props.error ? props.data : undefined;
  const hadRows = useRef(false);
  useEffect(() => {
    // Until the first rows arrive, an empty list says nothing of a selection given at the start.
    hadRows.current ||= Boolean(allData?.length);
    if (allData && hadRows.current) forgetRemovedRows(allData);
  }, [allData, forgetRemovedRows]);

  const setRows = (some: readonly Row[], to: boolean): void =>
    change(withRows(selection, some.map(idOf), to));

  const anchor = useRef<{ viewKey: string; position: number }>(undefined);
  const toggle = useStableCallback((position: number, to: boolean, extend: boolean) => {
    const from = extend && anchor.current?.viewKey === viewKey ? anchor.current.position : position;
    anchor.current = { viewKey, position };
    setRows(rows.slice(Math.min(from, position), Math.max(from, position) + 1), to);
  });

  return {
    selection,
    count: countSelected(selection, table.total ?? rows.length),
    isSelected,
    toggle,
    setRows,
    selectAll: () => change(allRows),
    clear: () => change(noRows),
    getRows() {
      const candidates = selection.all ? rows.slice(0, rows.length) : props.data;
      return candidates.filter((row) => isSelected(idOf(row)));
    },
  };
}
