import { isEqual } from "../../../base/equality.js";
import { getOwn } from "../../../base/objects.js";
import { nameToPath, pathToName, pointerToPath, type Path } from "../../../base/path.js";
import type { FieldErrorWithRule, Model } from "../../../schema/model/model.js";
import type { Branch } from "../../../schema/model/node.js";
import { isHiddenField } from "../../../schema/types/traits.js";
import type { SubmitError } from "../options.js";
import type { FieldState } from "../tree/FieldState.js";
import { findField } from "../tree/walk.js";

export type MessagesByField = Map<FieldState, string[]>;

/** The branches on screen for the value at a path, whose errors are the ones to report. */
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

function isLocked({ node, conditions }: FieldState): boolean {
  return node.readOnly || conditions.isReadOnly || isHiddenField(node);
}

/** Whether a field holds an empty value from the record, which looks like no value at all. */
export function isLoadedBlank({ payload, origin, isRequired }: FieldState): boolean {
  return (payload === null || payload === "") && payload === origin.loaded && !isRequired;
}

/** Whether an error is about something that the user did not do and can't mend, and so blocks nothing. */
export function isExcused(
  root: FieldState,
  { path, rule }: FieldErrorWithRule,
  sourceKind: Model["sourceKind"],
): boolean {
  const [field, rest] = findField(root, path);
  if (field.conditions.computed) return false;
  // Its server fills in a read-only field.
  if (rule === "required" && rest.length === 0 && field.node.readOnly) return true;
  // A schema that validates by itself gives no output for a value that it refuses.
  if (sourceKind === "standard" || field.origin.isNew) return false;
  if (sourceKind === "config" && field.payload === null && isLoadedBlank(field)) return true;
  return field.lineage.some(isLocked) && isEqual(field.payload, field.origin.loaded);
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
