import type { Conversion } from "./Conversion.js";
import type { Node, Target } from "./fields.js";
import type { Setting } from "./Settings.js";

export type ListButton = "canAdd" | "canRemove" | "canMove" | "canDuplicate";

export function hasButton(node: Node, button: ListButton): boolean {
  if (node.kind === "union") return node.branches.some((branch) => branch.node.kind === "list");
  if (node.kind === "object") return node.isMap && (button === "canAdd" || button === "canRemove");
  return node.kind === "list";
}

export function setButton(
  conversion: Conversion,
  { path, node }: Target,
  button: ListButton,
  { value, at }: Setting<boolean>,
): void {
  if (hasButton(node, button)) conversion.set(path, { [button]: value }, at);
  else conversion.note(at, "This field is not drawn as rows, so it has no such button.");
}
