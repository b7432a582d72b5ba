"use client";

import { memo, type ReactNode, type SyntheticEvent } from "react";
import type { TableMessages } from "../../../i18n/en/table.js";
import { Icon } from "../../../ui/Icon.js";
import type { Column } from "../columns/column.js";
import type { TableProps } from "../props.js";
import type { RowId } from "../rowIds.js";
import { Checkbox } from "./Checkbox.js";
import type { RowLooks } from "./useRowLooks.js";

/** What all rows share. It keeps its identity, so ticking one row redraws that row alone. */
export interface RowKit<Row> extends Pick<
  TableProps<Row>,
  "rowActions" | "renderDetails" | "onRowClick"
> {
  columns: readonly Column<Row>[];
  looks: RowLooks;
  messages: TableMessages;
  onSelect: (position: number, isSelected: boolean, extend: boolean) => void;
  onExpand: (id: RowId) => void;
}

interface BodyRowProps<Row> {
  kit: RowKit<Row>;
  row: Row;
  id: RowId;
  position: number;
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
  const { kit, row, id, position, rowIndex, isSelected, isExpanded } = props;
  const { columns, looks, messages, onRowClick } = kit;
  const name = (): string => columns[0]?.text(row) || String(id);
  return (
    <>
      <tr
        className="ft-table-row"
        aria-rowindex={rowIndex}
        data-selected={isSelected || undefined}
        tabIndex={onRowClick && 0}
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
          <td {...looks.select}>
            <Checkbox
              label={messages.selectRow(name())}
              checked={isSelected}
              onChange={(checked, withShift) => kit.onSelect(position, checked, withShift)}
            />
          </td>
        )}
        {looks.expand && (
          <td {...looks.expand}>
            <button
              type="button"
              className="ft-tool-button"
              aria-label={messages.rowDetails(name())}
              aria-expanded={isExpanded}
              onClick={() => kit.onExpand(id)}
            >
              <Icon name="chevronEnd" />
            </button>
          </td>
        )}
        {columns.map((column, index) => (
          <td key={column.key} {...looks.columns[index]}>
            {column.cell(row)}
          </td>
        ))}
        {looks.actions && (
          <td {...looks.actions}>
            <div className="ft-table-actions">{kit.rowActions?.(row)}</div>
          </td>
        )}
      </tr>
      {isExpanded && kit.renderDetails && (
        <tr className="ft-table-details">
          <td colSpan={looks.length}>
            <div className="ft-table-details-content">{kit.renderDetails(row)}</div>
          </td>
        </tr>
      )}
    </>
  );
}

// `memo` drops a component's type parameter, and this restores it.
export const BodyRow = memo(BodyRowView) as typeof BodyRowView;
