import type { ReactNode } from "react";
import type { AggregateGroup, AggregateQuery, Query } from "../../../data/query.js";
import type { CompileOptions, SchemaSource } from "../../../schema/model/model.js";
import type { ColumnConfig } from "../../../schema/sources/config/format.js";
import type { OptionSource } from "../../../values/options.js";
import type { Widgets } from "../../types/WidgetProps.js";
import type { GroupExpansion } from "../grouping/expansion.js";
import type { TableProps } from "../props.js";
import type { Identifier, RowId } from "../rowIds.js";

export interface CellContext<Row, Value = unknown> {
  /** The row's value in this column. */
  value: Value;
  /** The whole row. */
  row: Row;
  /** The value as the table would have written it. */
  text: string;
}

export interface ToolbarContext<Row> {
  /** The page, sort, search, filters and grouping. */
  query: Query;
  /** How many rows match, on all pages. */
  total: number;
  /** True while a large table works on a new query or new data, and `total` is still the last one. */
  isPending: boolean;
  /** The keys of the columns on screen, in order. */
  columnKeys: string[];
  /** The matching rows among those in `data`, in order. They are those of `query`, even while pending. */
  getRows: () => Row[];
}

/** What `onCellEdit` is given. */
export interface CellEdit<Row> {
  /** The row as it was before the edit. */
  row: Row;
  /** The row's id. */
  id: RowId;
  /** The key of the column that was edited. */
  columnKey: string;
  /** Undefined for a cleared value that may not be null. */
  value: unknown;
  /** A copy of `row` with the new value, and with computed fields brought up to date. */
  next: Row;
}

export type CellEditResult =
  | void
  | { ok: true }
  | { ok: false; errors: readonly { name?: string; message: string }[] };

/** What a table asks of a server itself, to group its rows and count a filter's options. */
export interface TableServer<Row> {
  /** Counts and totals for each group, as a provider's `aggregate` gives them. */
  aggregate: (query: AggregateQuery, options: { signal: AbortSignal }) => Promise<AggregateGroup[]>;
  /** A page of one group's rows. The group is in the query's filters. */
  list: (
    query: Query,
    options: { signal: AbortSignal },
  ) => Promise<{ rows: readonly Row[]; total: number; isLowerBound?: boolean }>;
  /** The groups are read again when this changes. @default the table's `data` */
  revision?: unknown;
}

export interface SchemaTableProps<Row> extends Omit<TableProps<Row>, "identifier">, CompileOptions {
  /** A field config, a JSON Schema, a Zod schema or a Model, of one row. */
  schema: SchemaSource;
  /**
   * The key that tells rows apart, or a function that gives a row's id. A missing or repeated id
   * throws an error that names the row.
   * @default "id"
   */
  identifier?: Identifier<Row>;
  /**
   * Picks, orders, labels, sizes and pins the columns. A key is a field, a path, the identifier or
   * a key of `cells`.
   * @default the schema's `columns`, or every scalar field
   */
  columns?: readonly (string | ColumnConfig)[];
  /** Draws cells, by column key. Each is called as a plain function, so it may use no hooks. */
  cells?: Readonly<Record<string, (context: CellContext<Row>) => ReactNode>>;
  /**
   * What it gives is drawn in place of a cell's value, which then can't be edited or copied.
   * Search, sort, totals and groups still read the value.
   */
  maskCell?: (row: Row, columnKey: string) => ReactNode;

  /** The page, sort, search, filters and grouping, when you hold them. */
  query?: Query;
  /** The query to start with. */
  defaultQuery?: Query;
  /** Called once for each change, with the whole query. */
  onQueryChange?: (query: Query) => void;
  /** Shows the search box. @default true */
  searchable?: boolean;
  /** Shows the filter button. @default true */
  filterable?: boolean;
  /**
   * Shows beside each of a filter's options how many rows have it, under the search and the other
   * filters.
   * @default false
   */
  filterCounts?: boolean;
  /** Lets users group the rows: by any column, or by those with these keys. @default false */
  groupable?: boolean | readonly string[];
  /** Which groups are open, when you hold that. */
  groupExpansion?: GroupExpansion;
  /** Which groups are open at the start. @default { all: false } */
  defaultGroupExpansion?: GroupExpansion;
  /** Called when groups are opened or closed. */
  onGroupExpansionChange?: (expansion: GroupExpansion) => void;
  /** Asks a server for groups and filter counts. With `totalRecords`, there are none without it. */
  server?: TableServer<Row>;
  /** Puts the columns of a nested field under a heading with its label. @default false */
  headerGroups?: boolean;
  /** Goes at the end of the toolbar. */
  toolbar?: ReactNode | ((context: ToolbarContext<Row>) => ReactNode);

  /** Makes cells editable, and saves a valid edit. To refuse it, throw or give `{ ok: false, errors }`. */
  onCellEdit?: (edit: CellEdit<Row>) => CellEditResult | Promise<CellEditResult>;
  /** The keys of the columns that can be edited. @default every scalar that is not read-only */
  editable?: readonly string[];
  /** Keeps some rows' cells from being edited. */
  isCellEditable?: (row: Row, columnKey: string) => boolean;
  /** Inputs for cell editing, by a field type's name or a `widget` hint. They win over the provider's. */
  widgets?: Widgets;
  /** Options that come from elsewhere, by the name that a field's `source` or `resource` gives. */
  optionSources?: Readonly<Record<string, OptionSource>>;
  /** The zone of date-times whose field names none. @default the provider's, or the browser's */
  timezone?: string;
}
