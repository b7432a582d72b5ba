"use client";

import type { ReactNode, SyntheticEvent } from "react";
import { classes } from "../../../ui/classes.js";
import { lazyPart } from "../../../ui/lazyPart.js";
import { PanelButton } from "../../../ui/popups/PanelButton.js";
import { SortButton } from "../../../ui/SortButton.js";
import { useTableElements } from "../../../ui/tableElements.js";
import { ResizeHandle } from "../columns/ResizeHandle.js";
import type { CellLook } from "../columns/useCellLooks.js";
import type { DataTableProps } from "../dataTableProps.js";
import type { InstanceHeader } from "../instance/features.js";
import type { TableModel } from "../instance/useTableInstance.js";
import { useTableMessages } from "../useTableMessages.js";

const ColumnMenu = lazyPart(() => import("../columns/ColumnMenu.js"));

export interface HeadingProps<Row extends object> {
  model: TableModel<Row>;
  getSortTileProps: DataTableProps<Row>["getSortTileProps"];
  /** Called before the user hides a column. */
  onHide: () => void;
}

interface HeaderCellProps<Row extends object> extends HeadingProps<Row> {
  header: InstanceHeader<Row>;
  look: CellLook | undefined;
}

const sortNames = { asc: "ascending", desc: "descending", none: "none" } as const;

export function HeaderCell<Row extends object>(props: HeaderCellProps<Row>): ReactNode {
  const { model, header, look, getSortTileProps, onHide } = props;
  const messages = useTableMessages();
  const { TableHeaderCell } = useTableElements();
  const { table } = model;
  const { column } = header;
  const declared = model.columnsById.get(column.id);
  if (!declared) return null;

  const { key: columnKey, label } = declared;
  const { columnMenu } = model.source.props;
  const isSortable = column.getCanSort();
  const direction = column.getIsSorted() || undefined;
  const ascending = direction ? direction === "asc" : null;
  const extra = isSortable ? getSortTileProps?.({ columnKey, ascending }) : undefined;
  const heading = <span className="ft-table-heading-text">{declared.heading}</span>;
  const withEvent = (event: SyntheticEvent, act: () => void): void =>
    model.withCause({ event, columnKey }, act);

  return (
    <TableHeaderCell
      scope="col"
      aria-sort={isSortable || direction ? sortNames[direction ?? "none"] : undefined}
      // Otherwise the name of the menu's button would be read out with every cell.
      aria-label={columnMenu ? label : undefined}
      {...look}
      {...extra}
      className={classes("ft-table-header", extra?.className)}
      style={{ ...look?.style, ...extra?.style }}
    >
      <div className="ft-table-heading">
        {isSortable ? (
          <SortButton
            direction={direction}
            rank={
              direction && table.state.sorting.length > 1 ? column.getSortIndex() + 1 : undefined
            }
            onClick={(event) => withEvent(event, () => column.getToggleSortingHandler()?.(event))}
          >
            {heading}
          </SortButton>
        ) : (
          heading
        )}
        {columnMenu && (
          <PanelButton
            variant="icon"
            size="xs"
            icon="more"
            aria-haspopup="menu"
            aria-label={messages.columnOptions(label)}
            panel={(anchor) => (
              <ColumnMenu
                {...anchor}
                label={messages.columnOptions(label)}
                table={table}
                column={column}
                shown={
                  table
                    .getHeaderGroups()
                    .at(-1)
                    ?.headers.map((other) => other.column) ?? []
                }
                withEvent={withEvent}
                onHide={onHide}
                groupItems={model.source.groupItems?.(columnKey, messages) ?? []}
              />
            )}
          />
        )}
      </div>
      {columnMenu && <ResizeHandle header={header} />}
    </TableHeaderCell>
  );
}
