import { Component, type ReactNode } from "react";
import { messageOf } from "../sources/values.js";
import { Empty } from "./Empty.js";

interface BoundaryProps {
  /** Another value gives the children another try. */
  attempt: unknown;
  children: ReactNode;
}

interface BoundaryState {
  attempt?: unknown;
  failure?: string;
}

/** Keeps a fault in one pane from taking the rest of the page, and the work in it, along. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: messageOf(error) };
  }

  static getDerivedStateFromProps({ attempt }: BoundaryProps, state: BoundaryState): BoundaryState {
    return attempt === state.attempt ? state : { attempt, failure: undefined };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <Empty title="This can’t be shown">
        <p role="alert">{this.state.failure}</p>
      </Empty>
    );
  }
}
