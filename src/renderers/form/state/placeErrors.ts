import { nameToPath, pathToName, pointerToPath, type Path } from "../../../base/path.js";
import type { FieldErrorWithRule } from "../../../schema/model/model.js";
import type { Branch } from "../../../schema/model/node.js";
import type { SubmitError } from "../options.js";
import { findSlot, type Slot } from "./Slot.js";

export type Placed = Map<Slot, string[]>;

export function chosenBranches(root: Slot, path: Path): Branch[] {
  const [slot, rest] = findSlot(root, path);
  const chosen: Branch[] = [];
  for (let at: Slot | undefined = slot; at?.node.kind === "union"; at = at.children[0]) {
    const branch = at.node.branches[at.branch ?? -1];
    if (branch && rest.length === 0) chosen.push(branch);
  }
  return chosen;
}

/** Puts a message on the slot at a path. Where there is none, the one above gets it with the path. */
export function placeMessage(placed: Placed, root: Slot, path: Path, message: string): void {
  const [found, rest] = findSlot(root, path);
  const slot = found.inner;
  const text = rest.length === 0 || slot.isLeaf ? message : `${pathToName(rest)}: ${message}`;
  const messages = placed.get(slot) ?? [];
  // One thing at a time is enough to mend in an input.
  if (!slot.isLeaf || messages.length === 0) placed.set(slot, [...messages, text]);
}

/** Nobody can fill in a read-only field: its server does. */
export function isBeyondUser(root: Slot, { path, rule }: FieldErrorWithRule): boolean {
  const [slot, rest] = findSlot(root, path);
  return rule === "required" && rest.length === 0 && slot.node.readOnly && !slot.computed;
}

/** Servers write a place as `lines[0].qty`, `lines.0.qty` or `/lines/0/qty`. */
export function pathOfError(root: Slot, { name = "", path }: SubmitError): Path {
  if (path) return path;
  const isKey = findSlot(root, [name])[1].length === 0;
  if (isKey && name !== "") return [name];
  return name.startsWith("/") ? pointerToPath(name) : nameToPath(name);
}
