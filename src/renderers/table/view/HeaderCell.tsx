"use client";

import { type ReactNode } from "react";
import { Icon } from "../../../overlays/Icon.js";
import { arrowDownIcon, arrowUpIcon } from "../../../overlays/icons.js";
import type { Column } from "../columns/column.js";
import { ResizeHandle } from "../columns/ResizeHandle.js";
import type { CellLook } from "../columns/useCellLooks.js";
import { moreIcon, sortableIcon } from "../icons.js";
import { directionOf, nextDirection } from "../sort.js";
import { useTableMessages } from "../useTableMessages.js";
import { lazyPart } from "./lazyPart.js";
import type { TableModel } from "./model.js";
import { PanelButton } from "./PanelButton.js";

const ColumnMenu = lazyPart(() => import("../columns/ColumnMenu.js"));

interface HeaderCellProps<Row> {
  table: TableModel<Row>;
  column: Column<Row>;
  look: CellLook | undefined;
}

const directions = {
  true: { name: "ascending", icon: arrowUpIcon },
  false: { name: "descending", icon: arrowDownIcon },
  null: { name: "none", icon: sortableIcon },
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
              <Icon path={direction.icon} />
            </span>
          </button>
        ) : (
          heading
        )}
        {columnMenu && (
          <PanelButton
            className="ft-table-tool"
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
            <Icon path={moreIcon} />
          </PanelButton>
        )}
      </div>
      {columnMenu && (
        <ResizeHandle columnKey={columnKey} place={columns.place} preview={columns.preview} />
      )}
    </th>
  );
}
