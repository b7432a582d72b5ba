"use client";

import { memo, type ReactNode, type SyntheticEvent } from "react";
import type { TableMessages } from "../../../i18n/en/table.js";
import { Button } from "../../../ui/Button.js";
import { Choice } from "../../../ui/Choice.js";
import type { TableElements } from "../../../ui/tableElements.js";
import type { Column } from "../columns/column.js";
import type { TableProps } from "../props.js";
import type { RowId } from "../rowIds.js";
import type { RowLooks } from "./useRowLooks.js";

/** What all rows share. It keeps its identity, so ticking one row redraws that row alone. */
export interface RowKit<Row> extends Pick<
  TableProps<Row>,
  "rowActions" | "renderDetails" | "onRowClick" | "cellNavigation"
> {
  columns: readonly Column<Row>[];
  looks: RowLooks;
  messages: TableMessages;
  elements: TableElements;
  onSelect: (id: string, withShift: boolean) => void;
  onExpand: (id: string) => void;
}

interface BodyRowProps<Row> {
  kit: RowKit<Row>;
  row: Row;
  /** The row's id on the instance. */
  id: string;
  rowId: RowId;
  rowIndex: number;
  isSelected: boolean;
  isExpanded: boolean;
}

const controls = "a, button, input, select, textarea, label, summary, [data-editable]";

function isOnRowItself({ target, currentTarget }: SyntheticEvent<Element>): boolean {
  // React also bubbles events out of portals, such as a menu that a row's action opened.
  if (!(target instanceof Element) || !currentTarget.contains(target)) return false;
  const isSelectingText = getSelection()?.isCollapsed === false;
  return !isSelectingText && !currentTarget.contains(target.closest(controls));
}

function BodyRowView<Row>(props: BodyRowProps<Row>): ReactNode {
  const { kit, row, id, rowId, rowIndex, isSelected, isExpanded } = props;
  const { columns, looks, messages, onRowClick } = kit;
  const { TableRow, TableCell } = kit.elements;
  const name = (): string => columns[0]?.text(row) || String(rowId);
  return (
    <>
      <TableRow
        className="ft-table-row"
        aria-rowindex={rowIndex}
        data-selected={isSelected || undefined}
        tabIndex={onRowClick && (kit.cellNavigation ? -1 : 0)}
        onClick={onRowClick && ((event) => isOnRowItself(event) && onRowClick(row, event))}
        onKeyDown={
          onRowClick &&
          ((event) => {
            if (event.key === "Enter" && event.target === event.currentTarget) {
              onRowClick(row, event);
            }
          })
        }
      >
        {looks.select && (
          <TableCell {...looks.select}>
            <Choice
              type="checkbox"
              aria-label={messages.selectRow(name())}
              checked={isSelected}
              onChange={({ nativeEvent }) =>
                kit.onSelect(id, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
              }
            />
          </TableCell>
        )}
        {looks.expand && (
          <TableCell {...looks.expand}>
            <Button
              variant="icon"
              size="xs"
              icon="chevronEnd"
              aria-label={messages.rowDetails(name())}
              aria-expanded={isExpanded}
              onClick={() => kit.onExpand(id)}
            />
          </TableCell>
        )}
        {columns.map((column, index) => (
          <TableCell key={column.key} {...looks.columns[index]}>
            {column.cell(row)}
          </TableCell>
        ))}
        {looks.actions && (
          <TableCell {...looks.actions}>
            <div className="ft-table-actions">{kit.rowActions?.(row)}</div>
          </TableCell>
        )}
      </TableRow>
      {isExpanded && kit.renderDetails && (
        <TableRow className="ft-table-details">
          <TableCell colSpan={looks.length}>
            <div className="ft-table-details-content">{kit.renderDetails(row)}</div>
          </TableCell>
        </TableRow>
      )}
    </>
  );
}

// `memo` drops a component's type parameter, and this restores it.
export const BodyRow = memo(BodyRowView) as typeof BodyRowView;
