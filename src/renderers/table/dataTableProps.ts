import type { SyntheticEvent } from "react";
import type { Sort } from "../../data/query.js";
import type { ExtraProps } from "../../ui/pagination/tileOptions.js";
import type { HeaderCell, PinnedColumns } from "./header.js";
import type { PaginationProps } from "./pagination/paginationProps.js";
import type { TableProps } from "./props.js";

/** `ascending` is null for a column that is not sorted by. */
export interface SortState {
  columnKey: string;
  ascending: boolean | null;
}

export interface SortChange extends SortState {
  event: SyntheticEvent;
  /** With `multiSort`, every column that is now sorted by. */
  sort?: readonly Sort[];
}

interface ActiveSort {
  columnKey: string | null;
  ascending: boolean | null;
}

export interface DataTableProps<Row> extends TableProps<Row>, PaginationProps {
  /** The columns. */
  header: readonly HeaderCell[];
  /** The columns that stay in view while the rest scroll sideways. */
  pinnedColumns?: PinnedColumns;
  /** Splits `data` into pages. @default false */
  autoPaginate?: boolean;
  /** Sorts `data`. Without it, sort the rows yourself in `onSort`. @default false */
  autoSort?: boolean;
  /** The sort to start with, or a list of them. Later changes are followed. */
  activeSort?: ActiveSort | readonly ActiveSort[];
  /** Called when the user sorts. Clicks go from ascending to descending to unsorted (null). */
  onSort?: (change: SortChange) => void;
  /** Props for the header cell of a sortable column. */
  getSortTileProps?: (state: SortState) => ExtraProps;
}
