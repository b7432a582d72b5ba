import type { ReactNode } from "react";
import type { Query } from "../../../data/query.js";
import type { CompileOptions, SchemaSource } from "../../../schema/model/model.js";
import type { ColumnConfig } from "../../../schema/sources/config/format.js";
import type { OptionSource } from "../../../values/options.js";
import type { Widgets } from "../../types/WidgetProps.js";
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
  query: Query;
  /** How many rows match, on all pages. */
  total: number;
  /** The keys of the columns on show, in order. */
  columnKeys: string[];
  /** The matching rows among those in `data`, in order. */
  getRows: () => Row[];
}

export interface CellEdit<Row> {
  row: Row;
  id: RowId;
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

export interface SchemaTableProps<Row> extends Omit<TableProps<Row>, "identifier">, CompileOptions {
  /** A field config, a JSON Schema, a Zod schema or a Model, of one row. */
  schema: SchemaSource;
  /** The key that tells rows apart, or a function that gives a row's id. @default "id" */
  identifier?: Identifier<Row>;
  /** Picks, orders, labels, sizes and pins. @default the schema's `columns`, or every scalar field */
  columns?: readonly (string | ColumnConfig)[];
  /** Draws cells, by column key. Each is called as a plain function, so it may use no hooks. */
  cells?: Readonly<Record<string, (context: CellContext<Row>) => ReactNode>>;

  /** The page, sort, search and filters, when you hold them. */
  query?: Query;
  /** The query to start with. */
  defaultQuery?: Query;
  /** Called once for each change, with the whole query. */
  onQueryChange?: (query: Query) => void;
  /** Shows the search box. @default true */
  searchable?: boolean;
  /** Shows the filter button. @default true */
  filterable?: boolean;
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
  /** The zone of moments whose field names none. @default the provider's, or the browser's */
  timezone?: string;
}
