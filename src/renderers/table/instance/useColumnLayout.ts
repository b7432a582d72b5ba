"use client";

import { functionalUpdate, type Updater } from "@tanstack/react-table";
import { useMemo } from "react";
import { useControlled } from "../../../ui/hooks/useControlled.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { storeText, useStoredText } from "../../../ui/hooks/useStoredText.js";
import type { Placement } from "../columns/column.js";
import { layoutStorageKey, parseLayout, untouchedLayout } from "../columns/layout.js";
import type { TableProps } from "../props.js";
import { useUpdate } from "../state/useUpdate.js";
import { toColumnState, withColumnState, type ColumnState } from "./columnState.js";

export interface ColumnLayout {
  state: ColumnState;
  /** What the instance's resets return to. */
  initialState: ColumnState;
  change: <Name extends keyof ColumnState>(name: Name, updater: Updater<ColumnState[Name]>) => void;
  reset: () => void;
}

/** Turns the `layout` props and the stored layout into the instance's column state, and back. */
export function useColumnLayout<Row>(
  columns: readonly Placement[],
  props: TableProps<Row>,
): ColumnLayout {
  const storageKey = layoutStorageKey(props.storageKey);
  const text = useStoredText(storageKey);
  const stored = useMemo(() => parseLayout(text), [text]);
  const defaultLayout = props.defaultLayout ?? untouchedLayout;
  const [layout, setLayout] = useControlled(props.layout ?? stored, defaultLayout, (next) => {
    if (storageKey !== undefined) storeText(storageKey, JSON.stringify(next));
    props.onLayoutChange?.(next);
  });
  if (layout.version !== 1) {
    throw new Error(`layout.version is ${String(layout.version)}, but only 1 can be read.`);
  }
  const update = useUpdate(layout, setLayout);
  const declared = columns.map(({ key, hidden, pin, width }) => ({ key, hidden, pin, width }));

  return {
    state: useStableValue(toColumnState(declared, layout)),
    initialState: toColumnState(declared, defaultLayout),
    change: (name, updater) =>
      update((current) => {
        const slice = functionalUpdate(updater, toColumnState(declared, current)[name]);
        return withColumnState(declared, current, { [name]: slice });
      }),
    reset: () => update(() => ({ ...defaultLayout })),
  };
}
