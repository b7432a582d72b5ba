"use client";

import { Component, type ReactNode } from "react";

interface WidgetBoundaryProps {
  message: string;
  children: ReactNode;
}

/** Keeps a custom widget's failure to its own field. */
export class WidgetBoundary extends Component<WidgetBoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <div className="ft-notice" data-tone="danger" role="alert">
        {this.props.message}
      </div>
    );
  }
}
