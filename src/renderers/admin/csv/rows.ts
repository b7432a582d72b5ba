import type { Path } from "../../../base/path.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import type { FieldChange } from "../write/changeFields.js";

export interface ReadyRow {
  /** As a spreadsheet numbers it. */
  row: number;
  record: DataRecord;
  /** The stored record that it updates. */
  existing?: DataRecord | undefined;
  /** What it would change in that record. */
  changes?: FieldChange[];
}

export interface RejectedRow {
  row: number;
  /** One line for each error. */
  error: string;
}

export type Reject = (row: number, path: Path, message: string) => void;
