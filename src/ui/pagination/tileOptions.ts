import type { ElementType, HTMLAttributes } from "react";

/** Attributes for an element, `data-*` ones included. */
export type ExtraProps = HTMLAttributes<HTMLElement> & { [data: `data-${string}`]: unknown };

export interface PagePlace {
  /** Starts at 1. */
  page: number;
  /** Rows per page. */
  record: number;
}

export type TileProps = ExtraProps & {
  /** Makes the tile a link to this address. */
  href?: unknown;
  /** Makes the tile a link, for a router's component. */
  to?: unknown;
  [other: string]: unknown;
};

export interface TileOptions {
  /** What a tile that is a link is drawn with, such as a router's `Link`. @default "a" */
  paginationElement?: ElementType;
  /** Tiles that are given an `href` or `to` are links. With false, all are buttons. @default true */
  paginationLink?: boolean;
  /** Props for the tile that leads to a page. */
  getTileProps?: (place: PagePlace) => TileProps;
}
