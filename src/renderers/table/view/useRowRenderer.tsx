"use client";

import { useCallback, useMemo, useState, type ReactNode } from "react";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import type { RowId } from "../rowIds.js";
import type { Selecting } from "../state/useSelection.js";
import { useTableMessages } from "../useTableMessages.js";
import { BodyRow, type RowKit } from "./BodyRow.js";
import type { TableModel } from "./model.js";
import type { RowLooks } from "./useRowLooks.js";

export type RowRenderer = (start: number, end: number) => ReactNode;

/** Gives a function that draws a stretch of the rows. Which are expanded is kept by id. */
export function useRowRenderer<Row>(
  table: TableModel<Row>,
  looks: RowLooks,
  selecting: Selecting<Row>,
): RowRenderer {
  const { rowActions, renderDetails, selectable = false } = table.props;
  const messages = useTableMessages();
  const [expanded, setExpanded] = useState<readonly RowId[]>([]);
  const onExpand = useCallback((id: RowId) => {
    setExpanded((ids) => (ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]));
  }, []);
  const clickRow = useStableCallback(table.props.onRowClick ?? (() => {}));
  const onRowClick = table.props.onRowClick && clickRow;
  const columns = table.columns.shown;
  const onSelect = selecting.toggle;

  const kit = useMemo(
    (): RowKit<Row> => ({
      columns,
      looks,
      messages,
      rowActions,
      renderDetails,
      onRowClick,
      onSelect,
      onExpand,
    }),
    [columns, looks, messages, rowActions, renderDetails, onRowClick, onSelect, onExpand],
  );

  return (start, end) =>
    table.rows.slice(start, end).map((row, offset) => {
      const id = table.idOf(row);
      const position = start + offset;
      return (
        <BodyRow
          key={JSON.stringify(id)}
          kit={kit}
          row={row}
          id={id}
          position={position}
          rowIndex={table.skipped + position + 2}
          isSelected={selectable && selecting.isSelected(id)}
          isExpanded={expanded.includes(id)}
        />
      );
    });
}
