"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { Spinner } from "../../../ui/Spinner.js";
import type { TableProps } from "../props.js";
import { useTableMessages } from "../useTableMessages.js";

interface TableStateProps<Row> {
  props: TableProps<Row>;
  /** Set while a search or filter may be why no row shows. */
  onClearQuery: (() => void) | undefined;
}

interface MessageProps {
  role: "alert" | "status";
  children: ReactNode;
  action?: string;
  onAction?: () => void;
}

function Message({ role, children, action, onAction }: MessageProps): ReactNode {
  return (
    <div className="ft-table-notice">
      <div role={role}>{children}</div>
      {onAction && (
        <Button size="s" onClick={() => onAction()}>
          {action}
        </Button>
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
      <Message role="alert" action={messages.retry} onAction={props.onRetry}>
        {messages.error}
      </Message>
    );
  }
  if (props.loading || props.refreshing) {
    if (props.loadingComponent) return <props.loadingComponent />;
    return (
      <Message role="status">
        <Spinner /> {messages.loading}
      </Message>
    );
  }
  if (onClearQuery) {
    return (
      <Message role="status" action={messages.clearQuery} onAction={onClearQuery}>
        {messages.noMatches}
      </Message>
    );
  }
  if (props.emptyComponent) return <props.emptyComponent />;
  return <Message role="status">{messages.empty}</Message>;
}
