"use client";

import type { ReactNode } from "react";
import { replaceable } from "./components.js";

export interface ListRowProps {
  /** Such as "Contact 2", with a summary and the number of errors while the row is collapsed. */
  label: ReactNode;
  /** The row is one input, and so needs no frame or heading. */
  isSimple: boolean;
  /** What the row is dragged by, and the button that collapses it. */
  handle?: ReactNode;
  /** The buttons that move, duplicate and remove the row. A read-only list has none. */
  actions?: ReactNode;
  /** The item's fields. */
  children: ReactNode;
}

export function DefaultListRow({
  label,
  isSimple,
  handle,
  actions,
  children,
}: ListRowProps): ReactNode {
  return (
    <div className="ft-row" data-simple={isSimple ? "" : undefined}>
      {handle}
      {!isSimple && (
        <span className="ft-row-title" aria-hidden={typeof label === "string" || undefined}>
          {label}
        </span>
      )}
      {children}
      {actions}
    </div>
  );
}

export const ListRow = replaceable("ListRow", DefaultListRow);
