"use client";

import type { ReactNode } from "react";
import type { ProviderError } from "../../../data/providers/errors.js";
import type { AdminMessages } from "../../../i18n/en/admin.js";
import type { Node } from "../../../schema/model/node.js";
import { explainFailure } from "../parts/describeFailure.js";
import { labelAlong } from "../record/labelAlong.js";
import { useAdminMessages } from "../state/context.js";

export function Progress({
  done,
  total,
  label,
}: {
  done: number;
  total: number;
  label: string;
}): ReactNode {
  const messages = useAdminMessages();
  return (
    <div className="ft-admin-stack">
      <progress
        className="ft-progress-bar"
        value={done}
        max={Math.max(total, 1)}
        aria-label={label}
      />
      <p className="ft-admin-muted">{messages.progress(done, total)}</p>
    </div>
  );
}

/** Why one record was refused, with the labels of the fields at fault. */
export function reasonOf(
  error: ProviderError,
  root: Node,
  messages: AdminMessages,
  translate: (text: string) => string,
): string {
  if (error.errors.length === 0) return explainFailure(error, messages);
  const lines = error.errors.map(({ path, message }) =>
    path.length === 0 ? message : messages.fieldProblem(labelAlong(root, path, translate), message),
  );
  return lines.join("\n");
}

interface TallyProps {
  done: number;
  /** Says what was done, and to how many. */
  success: string;
  failed: number;
  skipped: number;
}

export function Tally({ done, success, failed, skipped }: TallyProps): ReactNode {
  const messages = useAdminMessages();
  return (
    <div className="ft-admin-actions" role="alert">
      <span className="ft-badge" data-tone={done > 0 ? "success" : undefined}>
        {success}
      </span>{" "}
      {failed > 0 && (
        <span className="ft-badge" data-tone="danger">
          {messages.failedCount(failed)}
        </span>
      )}{" "}
      {skipped > 0 && (
        <span className="ft-badge" data-tone="warning">
          {messages.skippedCount(skipped)}
        </span>
      )}
    </div>
  );
}

const mostShown = 200;

interface ProblemTableProps<Item> {
  /** Heads the column that says which record or row is meant. */
  subject: string;
  items: readonly Item[];
  describe: (item: Item) => [subject: string, problem: string];
}

export function ProblemTable<Item>({
  subject,
  items,
  describe,
}: ProblemTableProps<Item>): ReactNode {
  const messages = useAdminMessages();
  if (items.length === 0) return null;
  return (
    <div className="ft-admin-scroll" data-limited tabIndex={0}>
      <table className="ft-admin-grid">
        <thead>
          <tr>
            <th scope="col">{subject}</th>
            <th scope="col">{messages.problem}</th>
          </tr>
        </thead>
        <tbody>
          {items
            .slice(0, mostShown)
            .map(describe)
            .map(([name, problem], index) => (
              <tr key={index}>
                <th scope="row">{name}</th>
                <td>{problem}</td>
              </tr>
            ))}
          {items.length > mostShown && (
            <tr>
              <td colSpan={2}>{messages.andMore(items.length - mostShown)}</td>
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}
