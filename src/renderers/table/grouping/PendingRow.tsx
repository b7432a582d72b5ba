"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { useTableElements } from "../../../ui/tableElements.js";
import { useTableMessages } from "../useTableMessages.js";

interface PendingRowProps {
  rowIndex: number;
  columnCount: number;
  /** Only the first of several such rows says what they are waiting for. */
  isFirst: boolean;
  /** Set when the row could not be loaded. */
  onRetry: (() => void) | undefined;
}

/** Holds the place of a row that a server has yet to send. */
export function PendingRow({
  rowIndex,
  columnCount,
  isFirst,
  onRetry,
}: PendingRowProps): ReactNode {
  const { TableRow, TableCell } = useTableElements();
  const messages = useTableMessages();
  return (
    <TableRow className="ft-table-row ft-table-pending" aria-rowindex={rowIndex}>
      <TableCell className="ft-table-group-cell" colSpan={columnCount}>
        <div className="ft-table-group-name">
          {isFirst && !onRetry && <span role="status">{messages.loading}</span>}
          {isFirst && onRetry && (
            <span className="ft-error-text" role="alert">
              {messages.error}{" "}
              <Button variant="link" onClick={onRetry}>
                {messages.retry}
              </Button>
            </span>
          )}
        </div>
      </TableCell>
    </TableRow>
  );
}
