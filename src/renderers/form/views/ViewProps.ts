import type { Node } from "../../../schema/model/node.js";
import type { FieldSnapshot } from "../store/FieldSnapshots.js";
import type { FieldState } from "../tree/FieldState.js";

export interface FieldViewProps {
  field: FieldState;
  /** Something around it shows its label and help, so that only a screen reader needs the label. */
  isLabelHidden?: boolean;
}

export interface ViewProps<Kind extends Node = Node> extends FieldViewProps {
  snapshot: FieldSnapshot;
  node: Kind;
}
