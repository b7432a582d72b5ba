import { getOwn } from "../../../base/objects.js";
import { nameToPath, pathToName, pointerToPath, type Path } from "../../../base/path.js";
import type { FieldErrorWithRule } from "../../../schema/model/model.js";
import type { Branch } from "../../../schema/model/node.js";
import type { SubmitError } from "../options.js";
import type { FieldState } from "../tree/FieldState.js";
import { findField } from "../tree/walk.js";

export type MessagesByField = Map<FieldState, string[]>;

/** The branches on show for the value at a path, whose errors are the ones to report. */
export function chosenBranches(root: FieldState, path: Path): Branch[] {
  const [field, rest] = findField(root, path);
  const chosen: Branch[] = [];
  for (let at: FieldState | undefined = field; at?.node.kind === "union"; at = at.children[0]) {
    const branch = at.node.branches[at.interaction.branch ?? -1];
    if (branch && rest.length === 0) chosen.push(branch);
  }
  return chosen;
}

/** Puts each message on the field at its path. Where there is none, the one above gets it with the path. */
export function placeErrors(
  root: FieldState,
  errors: readonly { path: Path; message: string }[],
): MessagesByField {
  const placed: MessagesByField = new Map();
  for (const { path, message } of errors) {
    const [{ inner: field }, rest] = findField(root, path);
    const text = rest.length === 0 || field.isLeaf ? message : `${pathToName(rest)}: ${message}`;
    const messages = placed.get(field) ?? [];
    // An input shows one error at a time.
    if (!field.isLeaf || messages.length === 0) placed.set(field, [...messages, text]);
  }
  return placed;
}

/** The user can't fill in a read-only field. Its server does. */
export function isMissingReadOnly(root: FieldState, { path, rule }: FieldErrorWithRule): boolean {
  const [field, rest] = findField(root, path);
  return (
    rule === "required" && rest.length === 0 && field.node.readOnly && !field.conditions.computed
  );
}

/** Servers write a path as `lines[0].qty`, `lines.0.qty` or `/lines/0/qty`. */
export function pathOfError(root: FieldState, { name = "", path }: SubmitError): Path {
  if (path) return path;
  const isKey = findField(root, [name])[1].length === 0;
  if (isKey && name !== "") return [name];
  return name.startsWith("/") ? pointerToPath(name) : nameToPath(name);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(getOwn(error, "message") ?? error);
}
