"use client";

import type { MouseEvent, ReactNode } from "react";
import { replaceable } from "./components.js";
import { Icon } from "./Icon.js";

export interface SortButtonProps {
  /** Undefined for a column that is not sorted by. */
  direction: "asc" | "desc" | undefined;
  /** The column's place in a sort by several, from 1. */
  rank: number | undefined;
  /** Pass the event on: Shift adds the column to the sort. */
  onClick: (event: MouseEvent) => void;
  /** The heading. */
  children: ReactNode;
}

const icons = { asc: "arrowUp", desc: "arrowDown", none: "sortable" } as const;

export function DefaultSortButton(props: SortButtonProps): ReactNode {
  const { direction, rank, onClick, children } = props;
  return (
    <button type="button" className="ft-table-sort" onClick={onClick}>
      {children}
      <span className="ft-table-sort-mark" data-rank={rank} aria-hidden="true">
        <Icon name={icons[direction ?? "none"]} />
      </span>
    </button>
  );
}

export const SortButton = replaceable("SortButton", DefaultSortButton);
