"use client";

import { useLayoutEffect, useRef, type ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import { lazyPart } from "../../../ui/lazyPart.js";
import { PanelButton } from "../../../ui/popups/PanelButton.js";
import { useSelection } from "../state/useSelection.js";
import { useTableMessages } from "../useTableMessages.js";
import { Head } from "./Head.js";
import type { TableModel } from "./model.js";
import { SelectionBar } from "./SelectionBar.js";
import { TableState } from "./TableState.js";
import { TotalsRow } from "./TotalsRow.js";
import { useRowLooks } from "./useRowLooks.js";
import { useRowRenderer } from "./useRowRenderer.js";
import { VirtualBody } from "./VirtualBody.js";

const ColumnChooser = lazyPart(() => import("../columns/ColumnChooser.js"));

interface TableViewProps<Row> {
  table: TableModel<Row>;
  /** The start of the toolbar. */
  queryTools?: ReactNode;
  /** The end of the toolbar. */
  tools?: ReactNode;
  footer?: ReactNode;
  onClearQuery?: () => void;
}

export function TableView<Row>(viewProps: TableViewProps<Row>): ReactNode {
  const { table, queryTools, tools, footer, onClearQuery } = viewProps;
  const { props, rows, start, end, viewKey } = table;
  const messages = useTableMessages();
  const scrollerRef = useRef<HTMLDivElement>(null);
  const looks = useRowLooks(scrollerRef, table);
  const selecting = useSelection(table);
  const renderRows = useRowRenderer(table, looks, selecting);

  const showsRows = !props.error && !props.loading && Math.min(end, rows.length) > start;
  const showsTotals = showsRows && table.columns.shown.some(({ key }) => table.totals.has(key));
  const rowCount = table.total === undefined ? undefined : table.total + (showsTotals ? 2 : 1);
  const focusTable = (): void => scrollerRef.current?.focus({ preventScroll: true });

  // Set by the scroll event, because asking the element would force a layout on every change.
  const isScrolled = useRef(false);
  useLayoutEffect(() => {
    if (isScrolled.current && scrollerRef.current) scrollerRef.current.scrollTop = 0;
  }, [viewKey]);

  return (
    <div
      className={`ft-root ft-table ${props.className ?? ""}`.trim()}
      style={props.style}
      data-hover={props.hover || undefined}
      data-sticky={props.stickyHeader || props.virtual || undefined}
      data-virtual={props.virtual || undefined}
    >
      {(queryTools || tools || props.columnMenu) && (
        <div className="ft-table-toolbar">
          {queryTools}
          <div className="ft-table-tools">
            {tools}
            {props.columnMenu && (
              <PanelButton
                className="ft-table-columns"
                size="s"
                panel={(anchor) => <ColumnChooser {...anchor} columns={table.columns} />}
              >
                <Icon name="columns" />
                <span className="ft-table-tool-name">{messages.columns}</span>
              </PanelButton>
            )}
          </div>
        </div>
      )}
      <div
        ref={scrollerRef}
        className="ft-table-scroller"
        role="group"
        aria-label={messages.content}
        tabIndex={0}
        style={{ maxHeight: props.maxHeight }}
        onScroll={(event) => (isScrolled.current = event.currentTarget.scrollTop > 0)}
      >
        <table
          className="ft-table-grid"
          aria-label={props["aria-label"]}
          aria-rowcount={rowCount ?? -1}
          aria-busy={(!props.error && (props.loading || props.refreshing)) || undefined}
        >
          <Head table={table} looks={looks} selecting={selecting} showsRows={showsRows} />
          {showsRows && props.virtual ? (
            <VirtualBody key={viewKey} count={rows.length} renderRows={renderRows} />
          ) : (
            <tbody className="ft-table-body">{showsRows && renderRows(start, end)}</tbody>
          )}
          {showsTotals && <TotalsRow table={table} looks={looks} rowIndex={rowCount} />}
        </table>
        {!showsRows && (
          <div className="ft-table-state">
            <TableState
              props={props}
              onClearQuery={
                onClearQuery &&
                (() => {
                  focusTable();
                  onClearQuery();
                })
              }
            />
          </div>
        )}
      </div>
      {props.selectable && (
        <SelectionBar table={table} selecting={selecting} onLeave={focusTable} />
      )}
      {footer}
    </div>
  );
}
