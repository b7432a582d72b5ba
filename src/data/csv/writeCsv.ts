import Papa from "papaparse";
import { guardFormula } from "./file/formulas.js";

/** Text, a number that is already written out, or nothing. */
export type CsvCell = string | { number: string } | undefined;

// A spreadsheet may split at another delimiter than ours, and readers trim what has no quotes.
const needsQuotes = /^$|^\s|\s$|[,;\t|]/;

/** Excel takes a file for UTF-8 only if it starts with this. */
export const byteOrderMark = "\ufeff";

/** Lines of a file, each with its ending. Text that a spreadsheet would run stays text. */
export function joinCsv(rows: readonly (readonly CsvCell[])[], delimiter: string): string {
  const written = rows.map((cells) =>
    cells.map((cell) => (typeof cell === "string" ? guardFormula(cell) : cell?.number)),
  );
  const quotes = (text: string): boolean => needsQuotes.test(text) || text.endsWith("\0");
  return `${Papa.unparse(written, { delimiter, quotes, newline: "\r\n" })}\r\n`;
}
