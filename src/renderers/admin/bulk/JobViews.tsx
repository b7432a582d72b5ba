"use client";

import type { ReactNode } from "react";
import { useAdminMessages } from "../state/context.js";
import { useTakeLostFocus } from "../parts/lostFocus.js";
import { Badge } from "../../../ui/Badge.js";
import { Progress } from "../../../ui/Progress.js";
import { useTableElements } from "../../../ui/tableElements.js";

export function JobProgress({
  done,
  total,
  label,
  isWaiting,
}: {
  done: number;
  total: number;
  label: string;
  isWaiting?: boolean;
}): ReactNode {
  const messages = useAdminMessages();
  const ref = useTakeLostFocus();
  return (
    <div ref={ref} className="ft-admin-stack" tabIndex={-1}>
      <Progress value={done / Math.max(total, 1)} label={label} />
      <p className="ft-admin-muted">{messages.progress(done, total)}</p>
      <p className="ft-admin-muted" role="status">
        {isWaiting && messages.waiting}
      </p>
    </div>
  );
}

interface JobCountsProps {
  done: number;
  /** Says what was done, and to how many. */
  success: string;
  failed: number;
  skipped: number;
}

export function JobCounts({ done, success, failed, skipped }: JobCountsProps): ReactNode {
  const messages = useAdminMessages();
  const ref = useTakeLostFocus();
  return (
    <div ref={ref} className="ft-admin-actions" role="alert" tabIndex={-1}>
      <Badge tone={done > 0 ? "success" : undefined}>{success}</Badge>{" "}
      {failed > 0 && <Badge tone="danger">{messages.failedCount(failed)}</Badge>}{" "}
      {skipped > 0 && <Badge tone="warning">{messages.skippedCount(skipped)}</Badge>}
    </div>
  );
}

const mostShown = 200;

interface ErrorTableProps<Item> {
  /** Heads the column that says which record or row is meant. */
  subject: string;
  /** Heads the other column. @default "Problem" */
  detail?: string;
  items: readonly Item[];
  describe: (item: Item) => [subject: string, error: string];
}

export function ErrorTable<Item>({
  subject,
  detail,
  items,
  describe,
}: ErrorTableProps<Item>): ReactNode {
  const messages = useAdminMessages();
  const { Table, TableHead, TableBody, TableRow, TableHeaderCell, TableCell } = useTableElements();
  if (items.length === 0) return null;
  return (
    <div className="ft-admin-scroll" data-limited tabIndex={0}>
      <Table className="ft-admin-grid">
        <TableHead>
          <TableRow>
            <TableHeaderCell scope="col">{subject}</TableHeaderCell>
            <TableHeaderCell scope="col">{detail ?? messages.problem}</TableHeaderCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {items
            .slice(0, mostShown)
            .map(describe)
            .map(([name, error], index) => (
              <TableRow key={index}>
                <TableHeaderCell scope="row">{name}</TableHeaderCell>
                <TableCell>{error}</TableCell>
              </TableRow>
            ))}
          {items.length > mostShown && (
            <TableRow>
              <TableCell colSpan={2}>{messages.andMore(items.length - mostShown)}</TableCell>
            </TableRow>
          )}
        </TableBody>
      </Table>
    </div>
  );
}
