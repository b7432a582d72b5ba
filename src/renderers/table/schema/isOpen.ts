import { fieldAccess } from "../../../data/records/fieldAccess.js";
import type { TableField } from "./fieldsToShow.js";

/** Whether a form would let the user change this value in this row. */
export function isOpen({ leaf }: TableField, row: unknown, zone: string): boolean {
  return fieldAccess(leaf?.fields ?? [], row, zone) === "open";
}
