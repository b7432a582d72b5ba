import type { HTMLAttributes, SyntheticEvent } from "react";
import type { RowList } from "../../../data/engine/rowList.js";
import type { Sort } from "../../../data/query.js";
import type { ColumnLayout } from "../columns/useColumnLayout.js";
import type { TableProps } from "../props.js";
import type { RowId } from "../rowIds.js";
import type { SortState } from "../sort.js";
import type { Totals } from "../state/useTotals.js";

/** Attributes for an element, `data-*` ones included. */
export type ExtraProps = HTMLAttributes<HTMLElement> & { [data: `data-${string}`]: unknown };

/** What the view draws. `DataTable` and `SchemaTable` each work it out from their own props. */
export interface TableModel<Row> {
  props: TableProps<Row>;
  locale: string;
  columns: ColumnLayout<Row>;
  idOf: (row: Row) => RowId;
  /** The matching rows that the table holds, in order. */
  rows: RowList<Row>;
  /** The part of `rows` on show. */
  start: number;
  end: number;
  /** How many rows a server has before the first of `rows`. */
  skipped: number;
  /** How many rows match, on all pages, if that is known. */
  total: number | undefined;
  /** False when `data` is one page of many. */
  holdsAll: boolean;
  /** Changes when other rows match. */
  matchKey: string;
  /** Changes when other rows match, or their order or the page changes. */
  viewKey: string;
  totals: Totals;
  sort: readonly Sort[];
  onSort: (change: SortState, keepOthers: boolean, event: SyntheticEvent) => void;
  getSortTileProps?: (state: SortState) => ExtraProps;
}
