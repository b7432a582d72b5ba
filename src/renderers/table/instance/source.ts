import type { ReactNode, SyntheticEvent } from "react";
import type { RowList } from "../../../data/engine/rowList.js";
import type { Work } from "../../../data/engine/work.js";
import type { Sort } from "../../../data/query.js";
import type { TableMessages } from "../../../i18n/en/table.js";
import type { Column } from "../columns/column.js";
import type { MenuItem } from "../columns/menuItems.js";
import type { TableProps } from "../props.js";
import type { RowId } from "../rowIds.js";
import type { RowLooks } from "../view/useRowLooks.js";
import type { ColumnLayout } from "./useColumnLayout.js";
import type { TableModel } from "./useTableInstance.js";

export interface SortAndPage {
  sort: readonly Sort[];
  /** Starts at 1. */
  page: number;
  perPage: number;
}

/** What the user did to make a change. A call on the instance has none. */
export interface Cause {
  event?: SyntheticEvent;
  /** The column whose heading or menu was used. */
  columnKey?: string;
}

export interface GroupedBody<Row extends object> {
  model: TableModel<Row>;
  looks: RowLooks;
  /** Draws the instance's row with this index. */
  drawRow: (index: number, rowIndex: number) => ReactNode;
}

/** The part of a grouped table between two positions. */
export interface GroupedRange<Row extends object> {
  rows: Row[];
  /** One for each row. */
  positions: number[];
  /** Null for a heading, and undefined for a row that a server has yet to send. */
  lines: (Row | null | undefined)[];
  draw: (body: GroupedBody<Row>) => ReactNode;
}

/** Rows under headings. Pages and scrolling then step through its positions, in place of the rows. */
export interface Grouping<Row extends object> {
  length: number;
  /** How many headings and rows there are, on all pages. */
  lineCount: number;
  read: (start: number, end: number) => Work<GroupedRange<Row>>;
}

export interface Listing<Row extends object> {
  /** The matching rows that the table holds, in order. */
  rows: RowList<Row>;
  grouping?: Grouping<Row>;
}

/** What the instance is made from. `DataTable` and `SchemaTable` each work it out from their props. */
export interface TableSource<Row extends object> extends SortAndPage, Listing<Row> {
  props: TableProps<Row>;
  columns: readonly Column<Row>[];
  layout: ColumnLayout;
  idOf: (row: Row) => RowId;
  /** True while the rows and their count still answer an earlier search, filter, sort or grouping. */
  isOutdated: boolean;
  /** Changes when earlier rows may no longer be drawn, as under other columns. */
  shape: string;
  /** Every row that matches the newest query, in order. It first finishes any work on it. */
  getRows: () => Row[];
  /** What a column's menu offers about grouping. */
  groupItems?: (columnKey: string, messages: TableMessages) => MenuItem[];
  /** Changes when the rows are grouped another way. */
  groupKey?: unknown;
  /** How many rows match, on all pages, if that is known. */
  total: number | undefined;
  /** False when `data` is one page of many. */
  holdsAll: boolean;
  /** Undefined for a table without pages. */
  pageCount: number | undefined;
  /** Changes when other rows match. */
  matchKey: string;
  /** What the instance's resets return to. */
  initial: SortAndPage;
  onSort: (change: (sort: readonly Sort[]) => readonly Sort[], cause: Cause) => void;
  onPage: (change: (place: Place) => Place, cause: Cause) => void;
}

export type Place = Omit<SortAndPage, "sort">;
