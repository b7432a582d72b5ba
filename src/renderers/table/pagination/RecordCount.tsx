"use client";

import type { ReactNode } from "react";
import { useTableMessages } from "../useTableMessages.js";

/** The footer of a table that scrolls in place of pages. */
export function RecordCount({ records }: { records: number | undefined }): ReactNode {
  const messages = useTableMessages();
  return (
    <div className="ft-table-footer">
      <span className="ft-table-count" aria-live="polite">
        {records !== undefined && messages.recordCount(records)}
      </span>
    </div>
  );
}
