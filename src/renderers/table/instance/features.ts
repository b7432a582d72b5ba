import {
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  rowExpandingFeature,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
  type Column,
  type Header,
  type ReactTable,
} from "@tanstack/react-table";

// No row models: they cost 50 MB or more for 100,000 rows, so `src/data` sorts and filters.
export const features = /* @__PURE__ */ tableFeatures({
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  rowExpandingFeature,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
});

/** The features of TanStack Table that the instance has. */
export type Features = typeof features;
export type Instance<Row extends object> = ReactTable<Features, Row>;
export type InstanceColumn<Row extends object> = Column<Features, Row>;
export type InstanceHeader<Row extends object> = Header<Features, Row>;

/** What the `ref` of a `DataTable` or a `SchemaTable` holds. */
export interface TableHandle<Row extends object> {
  /** The TanStack Table instance. Its rows are those on screen. */
  readonly table: Instance<Row>;
}
