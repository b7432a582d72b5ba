import type { Node } from "../../../schema/model/node.js";

/**
 * How a field sits in its parent: a declared `property`, an `inactive` one that only a loaded value
 * keeps on screen, a map's `entry`, a `tupleItem`, a list's `row`, or a union's `branch`.
 */
export type Role = "root" | "property" | "inactive" | "entry" | "tupleItem" | "row" | "branch";

/** All that decides what is sent for one field. */
export interface PayloadInput {
  node: Node;
  role: Role;
  /** What react-hook-form holds for it, with its keys still escaped. */
  formValue: unknown;
  /** What the loaded record holds for it. */
  loaded: unknown;
  /** The default that the form filled in, until the user edits the field. */
  appliedDefault: unknown;
  isRequired: boolean;
  /** It is in a new record or a new row. */
  isNew: boolean;
  /** The user has edited something, anywhere in the form. */
  hasEdits: boolean;
}

export interface FieldPayload {
  /** Undefined leaves the key out. */
  payload: unknown;
  /** The value came from the user or the record, so an optional parent must be sent too. */
  hasUserValue: boolean;
}

/** Whether a required value that nobody gave is sent in its empty form: `false`, `[]` or `{}`. */
export function sendsEmptyValue({ isRequired, isNew, hasEdits }: PayloadInput): boolean {
  return isRequired && (isNew || hasEdits);
}
