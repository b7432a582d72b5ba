import Papa from "papaparse";
import { guardFormula } from "./file/formulas.js";

/** Text, a number that is already written out, or nothing. */
export type CsvCell = string | { number: string } | undefined;

// A spreadsheet may split at another delimiter than ours, and readers trim what has no quotes.
const needsQuotes = /^$|^\s|\s$|[,;\t|]/;

/** A file's text, with a byte-order mark. Text that a spreadsheet would run stays text. */
export function joinCsv(rows: readonly (readonly CsvCell[])[], delimiter: string): string {
  const written = rows.map((cells) =>
    cells.map((cell) => (typeof cell === "string" ? guardFormula(cell) : cell?.number)),
  );
  const quotes = (text: string): boolean => needsQuotes.test(text) || text.endsWith("\0");
  return `\ufeff${Papa.unparse(written, { delimiter, quotes, newline: "\r\n" })}\r\n`;
}

function toCell(text: string): CsvCell {
  if (/^-\d[\d.,]*$/.test(text)) return { number: text };
  return text === "" ? undefined : text;
}

/** Writes cells as they were read, such as those of rejected rows. */
export function writeCsv(rows: readonly (readonly string[])[], delimiter = ","): string {
  return joinCsv(
    rows.map((cells) => cells.map(toCell)),
    delimiter,
  );
}
