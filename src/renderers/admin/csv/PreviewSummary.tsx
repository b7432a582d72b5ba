"use client";

import type { ReactNode } from "react";
import { Badge } from "../../../ui/Badge.js";
import { ErrorTable } from "../bulk/JobViews.js";
import { useAdminMessages } from "../state/context.js";
import type { Preview } from "./preview.js";
import type { RejectedRow } from "./rows.js";

/** The rows that are not imported, each with the reason. */
export function RejectedRows({ rows }: { rows: readonly RejectedRow[] }): ReactNode {
  const messages = useAdminMessages();
  return (
    <ErrorTable
      subject={messages.row}
      items={rows.toSorted((a, b) => a.row - b.row)}
      describe={({ row, error }) => [String(row), error]}
    />
  );
}

export function PreviewCounts({ preview }: { preview: Preview }): ReactNode {
  const messages = useAdminMessages();
  const { ready, rejected, omitted, same } = preview;
  const changed = ready.filter(({ existing }) => existing).length;
  const added = ready.length - changed;
  return (
    <>
      <Badge tone={added > 0 ? "success" : undefined}>
        {(same === undefined ? messages.rowsReady : messages.rowsNew)(added)}
      </Badge>{" "}
      {same !== undefined && (
        <>
          <Badge tone={changed > 0 ? "accent" : undefined}>{messages.rowsChanged(changed)}</Badge>{" "}
          <Badge>{messages.rowsSame(same)}</Badge>{" "}
        </>
      )}
      {rejected.length > 0 && (
        <Badge tone="danger">{messages.rowsWithErrors(rejected.length)}</Badge>
      )}{" "}
      {omitted.length > 0 && <Badge tone="warning">{messages.rowsOmitted(omitted.length)}</Badge>}
    </>
  );
}
