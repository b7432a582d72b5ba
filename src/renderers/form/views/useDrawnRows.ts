"use client";

import { useEffect, useReducer, useState } from "react";
import { flushSync } from "react-dom";
import { useStore } from "../../../ui/hooks/useStore.js";
import type { FormState } from "../store/FormStore.js";
import type { FieldState } from "../tree/FieldState.js";
import { useEnvironment } from "./context.js";
import type { RowProps } from "./RowActions.js";

/** A list with more rows than this draws them as they come near the view. */
const manyRows = 100;
const batchSize = 20;

/** A run of rows that are not drawn yet. */
export interface Gap {
  key: string;
  rows: FieldState[];
  draw: () => void;
}

/** The row that is about to get the focus. A request that names no field is for the first error. */
function rowToFocus({ focus, errors }: FormState, list: FieldState): FieldState | undefined {
  if (!focus) return undefined;
  for (const { field } of focus.field ? [{ field: focus.field }] : errors) {
    const row = field.lineage.find((one) => one.parent === list);
    if (row) return row;
  }
  return undefined;
}

/**
 * A list's rows, with gaps in place of those that nobody has come near. A row that was drawn stays
 * so, since its inputs may hold text that is no value yet, or an upload.
 */
export function useDrawnRows(list: FieldState, rows: readonly RowProps[]): (RowProps | Gap)[] {
  const isLong = rows.length > manyRows;
  const { state } = useEnvironment().store;
  const focused = useStore(state, (now) => (isLong ? rowToFocus(now, list) : undefined));
  const [drawnIds] = useState(() => new Set<number>());
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  function draw(fields: readonly FieldState[]): void {
    for (const { id } of fields) drawnIds.add(id);
    renderAgain();
  }

  useEffect(() => {
    if (!isLong) return undefined;
    const drawAll = (): void => flushSync(() => draw(list.children));
    window.addEventListener("beforeprint", drawAll);
    return () => window.removeEventListener("beforeprint", drawAll);
  });

  const items: (RowProps | Gap)[] = [];
  for (const [index, row] of rows.entries()) {
    const { field } = row;
    // The last row is where Shift+Tab enters the list.
    if (!isLong || index < batchSize || row.isLast || field === focused) drawnIds.add(field.id);
    const before = items.at(-1);
    if (drawnIds.has(field.id)) {
      items.push(row);
    } else if (before && "rows" in before && index % batchSize !== 0) {
      before.rows.push(field);
    } else {
      const run = [field];
      items.push({ key: `gap-${field.id}`, rows: run, draw: () => draw(run) });
    }
  }
  return items;
}
