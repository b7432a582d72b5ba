import type { ReactNode } from "react";
import type { Reader } from "../../../data/engine/reader.js";
import type { TotalKind } from "../../../data/query.js";

/** In right-to-left text the two swap: "left" is where lines start. */
export type Side = "left" | "right";

/** What users may change about a column. */
export interface Placement {
  /** The column's key. */
  key: string;
  /** Whether it is hidden. */
  hidden?: boolean;
  /** The edge at which it stays, or null for neither. */
  pin?: Side | null;
  /** In pixels. With null or none, the content decides. */
  width?: number | null;
}

export interface ColumnData {
  key: string;
  read: Reader;
  total?: TotalKind;
}

export interface Column<Row> extends Placement, ColumnData {
  heading: ReactNode;
  /** The heading as plain text. */
  label: string;
  /** The headings above its own, outermost first. */
  parents?: readonly { key: string; label: string }[];
  sortable: boolean;
  /** `right` is for figures, whose last digits line up in any direction of text. */
  align?: "start" | "center" | "end" | "right";
  /** The cell as plain text. */
  text: (row: Row) => string;
  cell: (row: Row) => ReactNode;
  /** Writes a total in the column's own unit. */
  formatTotal?: (total: number) => string;
}
