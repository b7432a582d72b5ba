"use client";

import type { ReactNode } from "react";
import type { TableProps } from "../props.js";
import { useTableMessages } from "../useTableMessages.js";

interface TableStateProps<Row> {
  props: TableProps<Row>;
  /** Set while a search or filter may be why no row shows. */
  onClearQuery: (() => void) | undefined;
}

interface NoticeProps {
  role: "alert" | "status";
  children: ReactNode;
  action?: string;
  onAction?: () => void;
}

function Notice({ role, children, action, onAction }: NoticeProps): ReactNode {
  return (
    <div className="ft-table-notice">
      <div role={role}>{children}</div>
      {onAction && (
        <button type="button" className="ft-button" data-size="s" onClick={() => onAction()}>
          {action}
        </button>
      )}
    </div>
  );
}

/** What shows in place of the rows. An error wins over loading, and loading over having no rows. */
export function TableState<Row>({ props, onClearQuery }: TableStateProps<Row>): ReactNode {
  const messages = useTableMessages();
  if (props.error) {
    if (props.errorComponent) return <props.errorComponent />;
    return (
      <Notice role="alert" action={messages.retry} onAction={props.onRetry}>
        {messages.error}
      </Notice>
    );
  }
  if (props.loading || props.refreshing) {
    if (props.loadingComponent) return <props.loadingComponent />;
    return (
      <Notice role="status">
        <span className="ft-spinner" /> {messages.loading}
      </Notice>
    );
  }
  if (onClearQuery) {
    return (
      <Notice role="status" action={messages.clearQuery} onAction={onClearQuery}>
        {messages.noMatches}
      </Notice>
    );
  }
  if (props.emptyComponent) return <props.emptyComponent />;
  return <Notice role="status">{messages.empty}</Notice>;
}
