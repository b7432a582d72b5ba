import type { Node } from "../../../schema/model/node.js";
import type { Slot, View } from "../state/Slot.js";

export interface SlotProps {
  slot: Slot;
  /** Something around it shows its label and help, so that only a screen reader needs the label. */
  isBare?: boolean;
}

export interface ViewProps<Kind extends Node = Node> extends SlotProps {
  view: View;
  node: Kind;
}
