"use client";

import { useMemo, useRef, type ReactNode } from "react";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useTableElements } from "../../../ui/tableElements.js";
import type { TableModel } from "../instance/useTableInstance.js";
import { useTableMessages } from "../useTableMessages.js";
import { BodyRow, type RowKit } from "./BodyRow.js";
import type { RowLooks } from "./useRowLooks.js";

interface RowsProps<Row extends object> {
  model: TableModel<Row>;
  looks: RowLooks;
}

/** The instance's rows. They are drawn from the columns, so it builds no object for each cell. */
export function Rows<Row extends object>({ model, looks }: RowsProps<Row>): ReactNode {
  const { table, source, shown: columns, start, grouped, viewKey } = model;
  const { props, idOf } = source;
  const { rowActions, renderDetails, cellNavigation } = props;
  const messages = useTableMessages();
  const elements = useTableElements();

  const anchor = useRef<{ viewKey: string; position: number }>(undefined);
  const onSelect = useStableCallback((id: string, withShift: boolean) => {
    const row = table.getRow(id);
    const position = grouped?.positions[row.index] ?? start + row.index;
    const from =
      withShift && anchor.current?.viewKey === viewKey ? anchor.current.position : position;
    anchor.current = { viewKey, position };
    if (from === position) return row.toggleSelected();
    // The instance's own range selection would stop at the edge of a virtual window.
    const [first, last] = [Math.min(from, position), Math.max(from, position)];
    return model.selecting.setRange(first, last + 1, !row.getIsSelected());
  });
  const onExpand = useStableCallback((id: string) => table.getRow(id).toggleExpanded());
  const clickRow = useStableCallback(props.onRowClick ?? (() => {}));
  const onRowClick = props.onRowClick && clickRow;

  const kit = useMemo(
    (): RowKit<Row> => ({
      columns,
      looks,
      messages,
      elements,
      rowActions,
      renderDetails,
      onRowClick,
      cellNavigation,
      onSelect,
      onExpand,
    }),
    [
      columns,
      looks,
      messages,
      elements,
      rowActions,
      renderDetails,
      onRowClick,
      cellNavigation,
      onSelect,
      onExpand,
    ],
  );

  const { rows } = table.getRowModel();
  function drawRow(index: number, rowIndex: number): ReactNode {
    const row = rows[index];
    if (!row) return null;
    return (
      <BodyRow
        key={row.id}
        kit={kit}
        row={row.original}
        id={row.id}
        rowId={idOf(row.original)}
        rowIndex={rowIndex}
        isSelected={row.getIsSelected()}
        isExpanded={row.getIsExpanded()}
      />
    );
  }
  if (grouped) return grouped.draw({ model, looks, drawRow });

  const onEarlierPages = source.holdsAll ? 0 : (source.page - 1) * source.perPage;
  const firstIndex = table.getHeaderGroups().length + onEarlierPages + start + 1;
  return rows.map(({ index }) => drawRow(index, firstIndex + index));
}
