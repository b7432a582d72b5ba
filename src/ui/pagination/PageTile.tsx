"use client";

import type { MouseEvent, ReactNode } from "react";
import { classes } from "../classes.js";
import type { PagePlace, TileOptions } from "./tileOptions.js";

interface PageTileProps extends PagePlace {
  options: TileOptions;
  label: string;
  isCurrent?: boolean;
  isDisabled?: boolean;
  onChange: (page: number, event: MouseEvent) => void;
  children: ReactNode;
}

export function PageTile(props: PageTileProps): ReactNode {
  const { page, record, label, isCurrent, isDisabled, onChange, children } = props;
  const { paginationElement = "a", paginationLink = true, getTileProps } = props.options;
  const { href, to, ...extra } = (isDisabled ? undefined : getTileProps?.({ page, record })) ?? {};
  const isLink = paginationLink && (href !== undefined || to !== undefined);
  const Tile = isLink ? paginationElement : "button";
  const target = { ...(href !== undefined && { href }), ...(to !== undefined && { to }) };

  function choose(event: MouseEvent<HTMLElement>): void {
    extra.onClick?.(event);
    const opensElsewhere = isLink && (event.metaKey || event.ctrlKey || event.shiftKey);
    if (!isDisabled && !opensElsewhere) onChange(page, event);
  }

  return (
    <Tile
      aria-label={label}
      aria-current={isCurrent ? "page" : undefined}
      // A button that became `disabled` on the last page would drop the focus.
      aria-disabled={isDisabled || undefined}
      {...(isLink ? target : { type: "button" })}
      {...extra}
      className={classes("ft-table-tile", extra.className)}
      onClick={choose}
    >
      {children}
    </Tile>
  );
}
