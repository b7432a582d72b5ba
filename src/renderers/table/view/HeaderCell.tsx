"use client";

import type { ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import { lazyPart } from "../../../ui/lazyPart.js";
import { PanelButton } from "../../../ui/popups/PanelButton.js";
import type { Column } from "../columns/column.js";
import { ResizeHandle } from "../columns/ResizeHandle.js";
import type { CellLook } from "../columns/useCellLooks.js";
import { directionOf, nextDirection } from "../sort.js";
import { useTableMessages } from "../useTableMessages.js";
import type { TableModel } from "./model.js";

const ColumnMenu = lazyPart(() => import("../columns/ColumnMenu.js"));

interface HeaderCellProps<Row> {
  table: TableModel<Row>;
  column: Column<Row>;
  look: CellLook | undefined;
}

const directions = {
  true: { name: "ascending", icon: "arrowUp" },
  false: { name: "descending", icon: "arrowDown" },
  null: { name: "none", icon: "sortable" },
} as const;

export function HeaderCell<Row>({ table, column, look }: HeaderCellProps<Row>): ReactNode {
  const messages = useTableMessages();
  const { sort, onSort, columns } = table;
  const { columnMenu, multiSort = false } = table.props;
  const { key: columnKey, sortable, label } = column;
  const ascending = directionOf(sort, columnKey);
  const direction = directions[`${ascending}`];
  const rank = sort.length > 1 ? sort.findIndex((step) => step.columnKey === columnKey) + 1 : 0;
  const extra = sortable ? table.getSortTileProps?.({ columnKey, ascending }) : undefined;
  const heading = <span className="ft-table-heading-text">{column.heading}</span>;

  return (
    <th
      scope="col"
      aria-sort={sortable || ascending !== null ? direction.name : undefined}
      // Otherwise the name of the menu's button would be read out with every cell.
      aria-label={columnMenu ? label : undefined}
      {...look}
      {...extra}
      className={`ft-table-header ${extra?.className ?? ""}`.trim()}
      style={{ ...look?.style, ...extra?.style }}
    >
      <div className="ft-table-heading">
        {sortable ? (
          <button
            type="button"
            className="ft-table-sort"
            onClick={(event) => {
              const change = { columnKey, ascending: nextDirection(ascending) };
              onSort(change, multiSort && event.shiftKey, event);
            }}
          >
            {heading}
            <span className="ft-table-sort-mark" data-rank={rank || undefined} aria-hidden="true">
              <Icon name={direction.icon} />
            </span>
          </button>
        ) : (
          heading
        )}
        {columnMenu && (
          <PanelButton
            variant="icon"
            size="xs"
            aria-haspopup="menu"
            aria-label={messages.columnOptions(label)}
            panel={(anchor) => (
              <ColumnMenu
                {...anchor}
                column={column}
                columns={columns}
                sort={sort}
                onSort={onSort}
                multiSort={multiSort}
              />
            )}
          >
            <Icon name="more" />
          </PanelButton>
        )}
      </div>
      {columnMenu && (
        <ResizeHandle columnKey={columnKey} place={columns.place} preview={columns.preview} />
      )}
    </th>
  );
}
