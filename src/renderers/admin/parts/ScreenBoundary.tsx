"use client";

import { Component, type ReactNode } from "react";
import { SchemaError } from "../../../schema/SchemaError.js";
import { Button } from "../../../ui/Button.js";
import { SchemaErrorView } from "../../SchemaErrorView.js";
import { useAdminMessages } from "../state/context.js";
import { State } from "./States.js";

interface BoundaryProps {
  /** When this changes, the error is cleared and the children render again. */
  attempt: unknown;
  children: ReactNode;
}

interface BoundaryState {
  attempt?: unknown;
  failure?: { error: unknown } | undefined;
}

function Crash({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactNode {
  const messages = useAdminMessages();
  if (error instanceof SchemaError) return <SchemaErrorView error={error} />;
  return (
    <State
      title={messages.crashed}
      advice={error instanceof Error ? error.message : undefined}
      role="alert"
    >
      <Button onClick={onRetry}>{messages.retry}</Button>
    </State>
  );
}

/** Keeps the navigation working when one screen throws. */
export class ScreenBoundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  static getDerivedStateFromProps(
    { attempt }: BoundaryProps,
    state: BoundaryState,
  ): BoundaryState | null {
    return attempt === state.attempt ? null : { attempt, failure: undefined };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return (
      <div className="ft-admin-page">
        <Crash error={failure.error} onRetry={() => this.setState({ failure: undefined })} />
      </div>
    );
  }
}
