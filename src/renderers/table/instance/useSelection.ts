"use client";

import { functionalUpdate, type RowSelectionState, type Updater } from "@tanstack/react-table";
import { useEffect, useMemo, useRef } from "react";
import { getOwn } from "../../../base/objects.js";
import { finish } from "../../../data/engine/work.js";
import { useControlled } from "../../../ui/hooks/useControlled.js";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import type { RowId } from "../rowIds.js";
import {
  countSelected,
  listedIds,
  noRows,
  selectedTest,
  withListedIds,
  withRows,
  type RowSelection,
} from "../selection.js";
import { useUpdate, type Update } from "../state/useUpdate.js";
import { toInstanceId, toRowId } from "./ids.js";
import type { TableSource } from "./source.js";

export interface Selecting<Row> {
  selection: RowSelection;
  /** On all pages. */
  count: number;
  /** Of "all matching", the instance is told only the rows on screen. */
  state: RowSelectionState;
  initialState: RowSelectionState;
  onStateChange: (updater: Updater<RowSelectionState>) => void;
  /** For changes that reach past the rows on screen. */
  update: Update<RowSelection>;
  /** Ticks or unticks the matching rows from `start` up to `end`, on screen or not. */
  setRange: (start: number, end: number, isSelected: boolean) => void;
  getRows: () => Row[];
}

function toState(
  selection: RowSelection,
  idsOnShow: readonly RowId[],
  usesNumbers: boolean,
): RowSelectionState {
  const ids = selection.all ? idsOnShow.filter(selectedTest(selection)) : selection.ids;
  return Object.fromEntries(ids.map((id) => [toInstanceId(id, usesNumbers), true]));
}

/** Drops what a selection says of rows that have gone, or that no longer match. */
function usePruning<Row extends object>(
  { props, idOf, matchKey, holdsAll }: TableSource<Row>,
  update: Update<RowSelection>,
): void {
  const lastMatchKey = useRef(matchKey);
  useLayoutEffect(() => {
    if (lastMatchKey.current !== matchKey) update((current) => (current.all ? noRows : current));
    lastMatchKey.current = matchKey;
  }, [matchKey, update]);

  const forgetRemovedRows = useStableCallback((data: readonly Row[]) =>
    update((current) => {
      const listed = new Set(listedIds(current));
      if (listed.size === 0) return current;
      const present = new Set(data.filter((row) => listed.has(idOf(row))).map(idOf));
      if (present.size === listed.size) return current;
      const kept = listedIds(current).filter((id) => present.has(id));
      return withListedIds(current, kept);
    }),
  );
  const allData = holdsAll && !props.loading && !props.error ? props.data : undefined;
  const hadRows = useRef(false);
  useEffect(() => {
    // Until the first rows arrive, an empty list says nothing of a selection given at the start.
    hadRows.current ||= Boolean(allData?.length);
    if (allData && hadRows.current) forgetRemovedRows(allData);
  }, [allData, forgetRemovedRows]);
}

/** Turns the `selection` props into the instance's `rowSelection`, and back. */
export function useSelection<Row extends object>(
  source: TableSource<Row>,
  idsOnShow: readonly RowId[],
  usesNumbers: boolean,
): Selecting<Row> {
  const { props, rows, grouping, idOf } = source;
  const { selectable, defaultSelection = noRows } = props;
  const [selection, setSelection] = useControlled(
    props.selection,
    defaultSelection,
    props.onSelectionChange,
  );
  const update = useUpdate(selection, setSelection);
  usePruning(source, update);

  // A list of ids can be long, and is the same wherever the table is scrolled to.
  const idsForAll = selection.all ? idsOnShow : undefined;
  const state = useMemo(
    () => (selectable ? toState(selection, idsForAll ?? [], usesNumbers) : {}),
    [selectable, selection, idsForAll, usesNumbers],
  );

  function apply(current: RowSelection, updater: Updater<RowSelectionState>): RowSelection {
    const before = toState(current, idsOnShow, usesNumbers);
    const after = functionalUpdate(updater, before);
    const missingFrom = (other: RowSelectionState, ids: readonly string[]): RowId[] =>
      ids.filter((id) => !getOwn(other, id)).map((id) => toRowId(id, usesNumbers));
    // An object lists numeric keys by size, and ids are reported in the order of their rows.
    const ticked = [
      ...idsOnShow.map((id) => toInstanceId(id, usesNumbers)),
      ...Object.keys(after),
    ].filter((id) => getOwn(after, id));
    const added = missingFrom(before, ticked);
    const removed = missingFrom(after, Object.keys(before));

    const isPageCleared = ticked.length === 0 && removed.length > 1;
    if (current.all && (typeof updater !== "function" || isPageCleared)) {
      return withRows(noRows, missingFrom({}, ticked), true);
    }
    if (added.length === 0 && removed.length === 0) return current;
    return withRows(withRows(current, removed, false), added, true);
  }

  return {
    selection,
    count: countSelected(selection, source.total ?? rows.length),
    state,
    initialState: toState(defaultSelection, idsOnShow, usesNumbers),
    onStateChange: (updater) => update((current) => apply(current, updater)),
    update,
    setRange(start, end, isSelected) {
      const inRange = grouping ? finish(grouping.read(start, end)).rows : rows.slice(start, end);
      update((current) => withRows(current, inRange.map(idOf), isSelected));
    },
    getRows() {
      const isSelected = selectedTest(selection);
      // A server's groups load rows of their own.
      const isInRows = selection.all || (grouping && !source.holdsAll);
      const candidates = isInRows ? source.getRows() : props.data;
      return candidates.filter((row) => isSelected(idOf(row)));
    },
  };
}
