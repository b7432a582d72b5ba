import type { CSSProperties, ElementType, ReactNode, SyntheticEvent } from "react";
import type { TableLayout } from "./columns/layout.js";
import type { Identifier } from "./rowIds.js";
import type { RowSelection } from "./selection.js";

export interface BulkActionsContext<Row> {
  /** The selected rows: their ids, or all but some. */
  selection: RowSelection;
  /** How many rows are selected, on all pages. */
  count: number;
  /** Unticks every row. */
  clear: () => void;
  /** The selected rows among those in `data`. */
  getRows: () => Row[];
}

/** What `DataTable` and `SchemaTable` share. */
export interface TableProps<Row> {
  /** The rows. Pass a new array when they change. */
  data: readonly Row[];
  /**
   * The key that tells rows apart, or a function that gives a row's id. A missing or repeated id
   * throws an error that names the row.
   */
  identifier: Identifier<Row>;
  /** The number of rows on all pages, when `data` is one page from a server. */
  totalRecords?: number;
  /** The choices of rows per page. @default [10, 25, 50, 100] */
  perPageOptions?: readonly number[];

  /** Highlights the row under the pointer. @default false */
  hover?: boolean;
  /** Keeps the header in view while the rows scroll. @default false */
  stickyHeader?: boolean;
  /**
   * Scrolls through all of `data` in place of pages, and draws only the rows in view. Cells keep
   * to one line.
   * @default false
   */
  virtual?: boolean;
  /** The height past which rows scroll. @default "70vh" with `stickyHeader` or `virtual` */
  maxHeight?: number | string;

  /** Shows a loading state in place of the rows. @default false */
  loading?: boolean;
  /** Dims the rows while newer ones are on their way. @default false */
  refreshing?: boolean;
  /** Shows an error state in place of the rows. It wins over `loading`. @default false */
  error?: boolean;
  /** Adds a button to the error state. */
  onRetry?: () => void;
  /** Replaces the loading state. */
  loadingComponent?: ElementType;
  /** Replaces the error state. */
  errorComponent?: ElementType;
  /** Replaces the empty state. */
  emptyComponent?: ElementType;

  /** Shift and a click on a header adds that column to the sort. @default false */
  multiSort?: boolean;
  /** Lets users pin, hide, move and resize columns. @default false */
  columnMenu?: boolean;
  /** Saves the users' column layout in `localStorage` as `formtable:layout:<key>`, and restores it. */
  storageKey?: string;
  /** The column layout, when you hold it. */
  layout?: TableLayout;
  /** The column layout to start with. */
  defaultLayout?: TableLayout;
  /** Called with a layout that can be stored as JSON. */
  onLayoutChange?: (layout: TableLayout) => void;

  /** Arrow keys move between cells, and a range can be copied and pasted into. @default false */
  cellNavigation?: boolean;

  /** Adds a checkbox to each row. @default false */
  selectable?: boolean;
  /** The selection, when you hold it. */
  selection?: RowSelection;
  /** The selection to start with. */
  defaultSelection?: RowSelection;
  /** Called with ids, or with "all matching" and its exceptions. */
  onSelectionChange?: (selection: RowSelection) => void;
  /** Shown while rows are selected. */
  bulkActions?: (context: BulkActionsContext<Row>) => ReactNode;

  /** Fills a last column, which stays in view. */
  rowActions?: (row: Row) => ReactNode;
  /** Lets each row expand to show this. */
  renderDetails?: (row: Row) => ReactNode;
  /** Called for a click on a row, or Enter on it, but not on a control inside it. */
  onRowClick?: (row: Row, event: SyntheticEvent) => void;
  /** The values of the totals row by column key, when a server works them out. */
  totals?: Readonly<Record<string, number>>;

  /** For numbers, dates and the order of text. @default the provider's, or the browser's */
  locale?: string;
  /** The table's accessible name. */
  "aria-label"?: string;
  /** Added to the outermost element. */
  className?: string;
  /** Set on the outermost element. */
  style?: CSSProperties;
}
