"use client";

import { useMemo, useRef, type ReactNode, type Ref } from "react";
import { Loader } from "../../../base/Loader.js";
import { classes } from "../../../ui/classes.js";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { startLoading, useLoaded } from "../../../ui/hooks/useLoaded.js";
import { LoadFailure } from "../../../ui/lazyPart.js";
import type { TileOptions } from "../../../ui/pagination/tileOptions.js";
import { useTableElements } from "../../../ui/tableElements.js";
import type { DataTableProps } from "../dataTableProps.js";
import type { TableHandle } from "../instance/features.js";
import type { TableSource } from "../instance/source.js";
import { useTableInstance } from "../instance/useTableInstance.js";
import { Footer } from "../pagination/Footer.js";
import type { SchemaColumn } from "../schema/useTableColumns.js";
import type { Totals } from "../state/useTotals.js";
import { useTableMessages } from "../useTableMessages.js";
import { ColumnsButton } from "./ColumnsButton.js";
import { Head } from "./Head.js";
import { Rows } from "./Rows.js";
import { SelectionBar } from "./SelectionBar.js";
import { TableState } from "./TableState.js";
import { TotalsRow } from "./TotalsRow.js";
import { useRowLooks } from "./useRowLooks.js";
import { VirtualBody } from "./VirtualBody.js";

const navigationLoader = new Loader(() => import("../cells/CellNavigation.js"));

interface TableViewProps<Row extends object> {
  source: TableSource<Row>;
  handleRef: Ref<TableHandle<Row>>;
  locale: string;
  totals: Totals;
  schemaColumns?: readonly SchemaColumn<Row>[];
  /** The start of the toolbar. */
  queryTools?: ReactNode;
  /** The end of the toolbar, given the keys of the columns on screen. */
  renderTools?: (columnKeys: string[]) => ReactNode;
  tileOptions?: TileOptions;
  getSortTileProps?: DataTableProps<Row>["getSortTileProps"];
  onClearQuery?: () => void;
}

export function TableView<Row extends object>(viewProps: TableViewProps<Row>): ReactNode {
  const { locale, totals, queryTools, renderTools, onClearQuery } = viewProps;
  const model = useTableInstance(viewProps.source, viewProps.handleRef);
  const { table, source, shown, viewKey, wantedKey } = model;
  const { total } = source;
  const props = model.isBehind ? { ...source.props, refreshing: true } : source.props;
  const messages = useTableMessages();
  const { Table, TableBody } = useTableElements();
  const scrollerRef = useRef<HTMLDivElement>(null);
  const columnsButtonRef = useRef<HTMLButtonElement>(null);
  const looks = useRowLooks(scrollerRef, model);
  const { cellNavigation = false } = props;
  const navigation = useLoaded(navigationLoader, cellNavigation);
  const CellNavigation = cellNavigation ? navigation.module?.CellNavigation : undefined;
  // Ticking a row and scrolling redraw this view, and need not redraw the app's tools.
  const tools = useMemo(() => renderTools?.(shown.map(({ key }) => key)), [renderTools, shown]);

  const showsRows = (model.grouped?.lines ?? table.getRowModel().rows).length > 0;
  const showsTotals = showsRows && shown.some(({ key }) => totals.has(key));
  const otherRows = table.getHeaderGroups().length + (showsTotals ? 1 : 0);
  const lineCount = source.grouping?.lineCount ?? total;
  const rowCount = lineCount === undefined ? undefined : lineCount + otherRows;
  const { expanded } = table.state;
  const contentKey = useMemo(() => [source, expanded], [source, expanded]);
  const rows = <Rows model={model} looks={looks} />;
  const focusTable = (): void => scrollerRef.current?.focus({ preventScroll: true });

  // Set by the scroll event, because asking the element would force a layout on every change.
  const isScrolled = useRef(false);
  useLayoutEffect(() => {
    if (isScrolled.current && scrollerRef.current) scrollerRef.current.scrollTop = 0;
  }, [wantedKey]);

  return (
    <div
      className={classes("ft-root ft-table", props.className)}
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
              <ColumnsButton
                ref={columnsButtonRef}
                columns={table.getAllLeafColumns().map((column) => ({
                  id: column.id,
                  label: model.columnsById.get(column.id)?.label ?? column.id,
                  isVisible: column.getIsVisible(),
                  toggle: () => column.toggleVisibility(),
                }))}
                onReset={source.layout.reset}
              />
            )}
          </div>
        </div>
      )}
      <div
        ref={scrollerRef}
        className="ft-table-scroller"
        role="group"
        aria-label={messages.content}
        tabIndex={CellNavigation && showsRows ? -1 : 0}
        style={{ maxHeight: props.maxHeight }}
        onScroll={(event) => (isScrolled.current = event.currentTarget.scrollTop > 0)}
      >
        <Table
          className="ft-table-grid"
          role={CellNavigation && "grid"}
          aria-multiselectable={CellNavigation && true}
          aria-label={props["aria-label"]}
          aria-rowcount={rowCount ?? -1}
          aria-busy={(!props.error && (props.loading || props.refreshing)) || undefined}
        >
          <Head
            model={model}
            looks={looks}
            getSortTileProps={viewProps.getSortTileProps}
            onHide={() => columnsButtonRef.current?.focus()}
          />
          {showsRows && props.virtual ? (
            <VirtualBody key={viewKey} virtual={model.virtual} contentKey={contentKey}>
              {rows}
            </VirtualBody>
          ) : (
            <TableBody className="ft-table-body">{rows}</TableBody>
          )}
          {showsTotals && (
            <TotalsRow
              columns={shown}
              totals={totals}
              locale={locale}
              looks={looks}
              rowIndex={rowCount}
            />
          )}
        </Table>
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
      {CellNavigation && (
        <CellNavigation
          {...{ model, looks, scrollerRef, locale }}
          columns={viewProps.schemaColumns}
        />
      )}
      {cellNavigation && navigation.status === "failed" && (
        <LoadFailure onRetry={() => startLoading(navigationLoader)} />
      )}
      {props.selectable && <SelectionBar model={model} onLeave={focusTable} />}
      <Footer model={model} locale={locale} tileOptions={viewProps.tileOptions} />
    </div>
  );
}
