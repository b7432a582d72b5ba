import type { SyntheticEvent } from "react";
import type { Sort } from "../../data/query.js";
import type { ExtraProps } from "../../ui/pagination/tileOptions.js";
import type { HeaderCell, PinnedColumns } from "./header.js";
import type { PaginationProps } from "./pagination/paginationProps.js";
import type { TableProps } from "./props.js";

/** `ascending` is null for a column that is not sorted by. */
export interface SortState {
  /** The column's key. */
  columnKey: string;
  /** The direction, or null if it is not sorted by. */
  ascending: boolean | null;
}

/** What `onSort` is given. */
export interface SortChange extends SortState {
  /** The event that caused it. */
  event: SyntheticEvent;
  /** With `multiSort`, every column that is now sorted by. */
  sort?: readonly Sort[];
}

interface ActiveSort {
  /** The column's key, or null for no sort. */
  columnKey: string | null;
  /** The direction, or null for no sort. */
  ascending: boolean | null;
}

export interface DataTableProps<Row> extends TableProps<Row>, PaginationProps {
  /** The columns. */
  header: readonly HeaderCell[];
  /** The columns that stay in view while the rest scroll sideways. */
  pinnedColumns?: PinnedColumns;
  /**
   * Splits `data` into pages. Without it, `totalRecords` or `totalPages` says that `data` is one
   * page.
   * @default false
   */
  autoPaginate?: boolean;
  /** Sorts `data`. Without it, sort the rows yourself in `onSort`. @default false */
  autoSort?: boolean;
  /** The sort to start with, or a list of them. Later changes are followed. */
  activeSort?: ActiveSort | readonly ActiveSort[];
  /** Called when the user sorts. Clicks go from ascending to descending to unsorted (null), and return to page 1. */
  onSort?: (change: SortChange) => void;
  /** Props for the header cell of a sortable column. */
  getSortTileProps?: (state: SortState) => ExtraProps;
}
