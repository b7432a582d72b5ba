"use client";

import type { ReactNode } from "react";
import type { ProviderError } from "../../../data/providers/errors.js";
import { Button } from "../../../ui/Button.js";
import { useAdminMessages } from "../state/context.js";
import { describeFailure, explainFailure } from "./describeFailure.js";
import { Notice } from "../../../ui/Notice.js";
import { Spinner } from "../../../ui/Spinner.js";

interface StateProps {
  title: string;
  advice?: string;
  role?: "alert" | "status";
  /** What the user can do next. */
  children?: ReactNode;
}

export function State({ title, advice, role = "status", children }: StateProps): ReactNode {
  return (
    <div className="ft-admin-state">
      <div role={role}>
        <p className="ft-admin-state-title">{title}</p>
        {advice && <p className="ft-admin-muted">{advice}</p>}
      </div>
      {children && <div className="ft-admin-actions">{children}</div>}
    </div>
  );
}

export function Loading({ text }: { text?: string }): ReactNode {
  const messages = useAdminMessages();
  return (
    <div className="ft-admin-state" data-loading role="status">
      <Spinner /> {text ?? messages.loading}
    </div>
  );
}

interface FailureProps {
  error: ProviderError;
  onRetry: () => void;
  children?: ReactNode;
}

export function Failure({ error, onRetry, children }: FailureProps): ReactNode {
  const messages = useAdminMessages();
  const { title, rest } = describeFailure(error, messages);
  const isFinal = error.kind === "notFound" || error.kind === "tooManyRows";
  return (
    <State title={title} advice={rest} role="alert">
      {!isFinal && <Button onClick={onRetry}>{messages.retry}</Button>}
      {children}
    </State>
  );
}

/** Stands above data that is still shown though it could not be read again. */
export function StaleNotice({ error, onRetry }: FailureProps): ReactNode {
  const messages = useAdminMessages();
  return (
    <Notice
      tone="warning"
      action={
        <Button size="s" onClick={onRetry}>
          {messages.retry}
        </Button>
      }
    >
      <span role="status">{explainFailure(error, messages, messages.showingOld)}</span>
    </Notice>
  );
}

export function Forbidden({ children }: { children?: ReactNode }): ReactNode {
  const messages = useAdminMessages();
  return (
    <State title={messages.forbidden} advice={messages.forbiddenAdvice} role="alert">
      {children}
    </State>
  );
}
