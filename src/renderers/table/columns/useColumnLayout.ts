"use client";

import {
  columnOrderingFeature,
  columnPinningFeature,
  columnVisibilityFeature,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { useMemo, useState } from "react";
import { useControlled } from "../../../ui/hooks/useControlled.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { storeText, useStoredText } from "../../../ui/hooks/useStoredText.js";
import type { TableProps } from "../props.js";
import type { Column, Placement, Side } from "./column.js";
import {
  orderKeys,
  parseLayout,
  placementOf,
  untouchedLayout,
  withPlacement,
  type TableLayout,
} from "./layout.js";

export interface ColumnLayout<Row> {
  /** Hidden ones included. */
  all: readonly Column<Row>[];
  /** From start to end. */
  shown: readonly Column<Row>[];
  place: (change: Placement) => void;
  swap: (key: string, otherKey: string) => void;
  /** Shows a width while an edge is being dragged, without saving it. */
  preview: (change: Placement | undefined) => void;
  reset: () => void;
}

const features = tableFeatures({
  columnOrderingFeature,
  columnPinningFeature,
  columnVisibilityFeature,
});
const noData: object[] = [];

// TanStack Table looks ids up in plain objects, where a key such as "constructor" is taken.
const toId = (key: string): string => `:${key}`;

function useLayoutState<Row>(props: TableProps<Row>): [TableLayout, (layout: TableLayout) => void] {
  const key = props.storageKey === undefined ? undefined : `formtable:layout:${props.storageKey}`;
  const text = useStoredText(key);
  const stored = useMemo(() => parseLayout(text), [text]);
  const [layout, change] = useControlled(
    props.layout ?? stored,
    props.defaultLayout ?? untouchedLayout,
    (next) => {
      if (key !== undefined) storeText(key, JSON.stringify(next));
      props.onLayoutChange?.(next);
    },
  );
  if (layout.version !== 1) {
    throw new Error(`layout.version is ${String(layout.version)}, but only 1 can be read.`);
  }
  return [useStableValue(layout), change];
}

function useShownKeys(placed: readonly Placement[]): readonly string[] {
  const steady = useStableValue(
    placed.map(({ key, pin, hidden }) => ({ id: toId(key), pin, hidden })),
  );
  const options = useMemo(() => {
    const pinned = (side: Side): string[] =>
      steady.filter(({ pin }) => pin === side).map(({ id }) => id);
    // With every column hidden, no header would be left to bring one back from.
    const canHide = steady.some(({ hidden }) => !hidden);
    return {
      features,
      data: noData,
      columns: steady.map(({ id }) => ({ id })),
      state: {
        columnOrder: steady.map(({ id }) => id),
        columnPinning: { start: pinned("left"), end: pinned("right") },
        columnVisibility: Object.fromEntries(
          steady.map(({ id, hidden }) => [id, !(hidden && canHide)]),
        ),
      },
    };
  }, [steady]);
  const table = useTable(options);
  const shown = [
    ...table.getStartVisibleLeafColumns(),
    ...table.getCenterVisibleLeafColumns(),
    ...table.getEndVisibleLeafColumns(),
  ];
  return useStableValue(shown.map(({ id }) => id.slice(1)));
}

/** Lays what users changed over the columns as declared. */
export function useColumnLayout<Row>(
  columns: readonly Column<Row>[],
  props: TableProps<Row>,
): ColumnLayout<Row> {
  const [layout, change] = useLayoutState(props);
  const [previewed, preview] = useState<Placement>();

  const all = useMemo(() => {
    const current = previewed ? withPlacement(layout, previewed) : layout;
    const order = orderKeys(
      current,
      columns.map(({ key }) => key),
    );
    return columns
      .map((column) => ({ ...column, ...placementOf(current, column.key) }))
      .sort((a, b) => order.indexOf(a.key) - order.indexOf(b.key));
  }, [columns, layout, previewed]);

  const shownKeys = useShownKeys(all);
  const shown = useMemo(
    () => shownKeys.flatMap((key) => all.filter((column) => column.key === key)),
    [all, shownKeys],
  );

  return {
    all,
    shown,
    preview,
    place: (placement) => change(withPlacement(layout, placement)),
    swap(key, otherKey) {
      const swapped = new Map([
        [key, otherKey],
        [otherKey, key],
      ]);
      change({ ...layout, order: all.map((column) => swapped.get(column.key) ?? column.key) });
    },
    reset: () => change(props.defaultLayout ?? untouchedLayout),
  };
}
