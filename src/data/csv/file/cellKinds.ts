import { readDate } from "../../../values/dateSpellings.js";
import { noValue } from "../cells/noValue.js";
import { numberReadings, splitAmount } from "../cells/numberSpellings.js";
import type { FileRecord } from "./records.js";

/** What a cell looks like. A heading is text, so any other kind is a sign of data. */
export type CellKind = "empty" | "text" | "number" | "date" | "address";

export function kindOf(cell = ""): CellKind {
  if (cell === "" || noValue.test(cell)) return "empty";
  if (cell.length > 200) return "text";
  if (/^[^\s@]+@[^\s@]+\.\w+$|^https?:\/\/\S+$/.test(cell)) return "address";
  if (!/\d/.test(cell)) return "text";
  const readings = numberReadings(splitAmount(cell).bare);
  if ((readings["."] ?? readings[","]) !== undefined) return "number";
  return readDate(cell, "en") ? "date" : "text";
}

export const isTyped = (kind: CellKind): boolean => kind !== "empty" && kind !== "text";

/** The kind of four in five of a column's values, or else text. */
export function columnKind(records: readonly FileRecord[], position: number): CellKind {
  const kinds = records
    .map(({ cells }) => kindOf(cells[position]))
    .filter((one) => one !== "empty");
  if (kinds.length === 0) return "empty";
  const isUsual = (kind: CellKind): boolean =>
    kinds.filter((one) => one === kind).length >= kinds.length * 0.8;
  return [...new Set(kinds)].find(isUsual) ?? "text";
}
