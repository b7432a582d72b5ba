import type { SyntheticEvent } from "react";
import type { RowList } from "../../../data/engine/rowList.js";
import type { Sort } from "../../../data/query.js";
import type { Column } from "../columns/column.js";
import type { TableProps } from "../props.js";
import type { RowId } from "../rowIds.js";
import type { ColumnLayout } from "./useColumnLayout.js";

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

/** What the instance is made from. `DataTable` and `SchemaTable` each work it out from their props. */
export interface TableSource<Row> extends SortAndPage {
  props: TableProps<Row>;
  columns: readonly Column<Row>[];
  layout: ColumnLayout;
  idOf: (row: Row) => RowId;
  /** The matching rows that the table holds, in order. */
  rows: RowList<Row>;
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
