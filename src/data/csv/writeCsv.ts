import { guardFormula } from "./file/formulas.js";

/** Text, a number that is already written out, or nothing. */
export type CsvCell = string | { number: string } | undefined;

// A spreadsheet may split at another delimiter than ours, and readers trim what has no quotes.
const needsQuotes = /^$|^\s|\s$|[,;\t|"\r\n\ufeff]/;

/** Excel takes a file for UTF-8 only if it starts with this. */
export const byteOrderMark = "\ufeff";

function spell(cell: CsvCell, delimiter: string): string {
  if (cell === undefined) return "";
  const text = typeof cell === "string" ? guardFormula(cell) : cell.number;
  const isQuoted = needsQuotes.test(text) || text.includes(delimiter) || text.endsWith("\0");
  return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Lines of a file, each with its ending. Text that a spreadsheet would run stays text. */
export function joinCsv(rows: readonly (readonly CsvCell[])[], delimiter: string): string {
  const lines = rows.map((cells) => cells.map((cell) => spell(cell, delimiter)).join(delimiter));
  return `${lines.join("\r\n")}\r\n`;
}
