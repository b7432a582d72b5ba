"use client";

import { Component, type ReactNode } from "react";
import { formMessages } from "../../i18n/en/form.js";
import { Button } from "../../ui/Button.js";
import { Notice } from "../../ui/Notice.js";
import { useMessages } from "../../ui/settings.js";

function WidgetFailure({ onRetry }: { onRetry: () => void }): ReactNode {
  const messages = useMessages("form", formMessages);
  const retry = (
    <Button size="s" onClick={onRetry}>
      {messages.retry}
    </Button>
  );
  return (
    <Notice tone="danger" role="alert" action={retry}>
      {messages.widgetFailed}
    </Notice>
  );
}

/** Keeps the failure of an app's input to its own field. */
export class WidgetBoundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return <WidgetFailure onRetry={() => this.setState({ hasFailed: false })} />;
  }
}
