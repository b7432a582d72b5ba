import type { ElementType, SyntheticEvent } from "react";
import type { ExtraProps } from "../view/model.js";

export interface PagePlace {
  /** Starts at 1. */
  page: number;
  /** Rows per page. */
  record: number;
}

export interface PaginationChange extends PagePlace {
  event: SyntheticEvent;
}

export type TileProps = ExtraProps & { href?: unknown; to?: unknown; [other: string]: unknown };

export interface TileOptions {
  /** What a tile that is a link is drawn with, such as a router's `Link`. @default "a" */
  paginationElement?: ElementType;
  /** Tiles that are given an `href` or `to` are links. With false, all are buttons. @default true */
  paginationLink?: boolean;
  /** Props for the tile that leads to a page. */
  getTileProps?: (place: PagePlace) => TileProps;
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
