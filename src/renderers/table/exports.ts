export type { TableLayout } from "./columns/layout.js";
export { DataTable, type DataTableProps, type SortChange } from "./DataTable.js";
export type { HeaderCell } from "./header.js";
export type { PaginationChange } from "./pagination/paginationProps.js";
export { usePagination, type UsePaginationOptions } from "./pagination/usePagination.js";
export type { CellEdit, SchemaTableProps } from "./schema/props.js";
export { SchemaTable } from "./SchemaTable.js";
export type { RowSelection } from "./selection.js";
export type { Filter, Query, Sort } from "../../data/query.js";
