import type { SyntheticEvent } from "react";
import type { PagePlace, TileOptions } from "../../../ui/pagination/tileOptions.js";

/** What `onPaginationChange` is given. */
export interface PaginationChange extends PagePlace {
  /** The event that caused it. */
  event: SyntheticEvent;
}

export interface PaginationProps extends TileOptions {
  /** The page to start on. Later changes are followed. @default 1 */
  activePage?: number;
  /** The rows per page to start with. Later changes are followed. @default 10 */
  activePerPage?: number;
  /** The number of pages, when `data` is one of them. @default worked out from `totalRecords` */
  totalPages?: number;
  /** The number of rows on all pages, when `data` is one of them. */
  totalRecords?: number;
  /** Called when the user picks a page or a page size, or a sort returns to page 1. */
  onPaginationChange?: (change: PaginationChange) => void;
}
