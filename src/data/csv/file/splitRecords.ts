import Papa from "papaparse";
import { unguardFormula } from "./formulas.js";

export interface CsvRecord {
  /** As a spreadsheet numbers it: empty rows count, and a line break in a cell does not. */
  row: number;
  cells: string[];
  /** The positions of cells written as `""`, which is how empty text differs from no value. */
  emptyTexts?: number[];
  hasBrokenQuotes: boolean;
}

export interface Stretch {
  records: CsvRecord[];
  /** How much of the text has been read. */
  share: number;
}

/** Papa Parse takes one kind of line ending, and no space before an opening quote. */
function tidier(delimiter: string): (text: string) => string {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quoted = `("[^"]*(?:""[^"]*)*(?:"(?= *(?:[${mark}\\r\\n]|$))|$))`;
  const lead = delimiter === " " ? "" : " *";
  const pattern = new RegExp(`(?<=^|[${mark}\\r\\n])${lead}${quoted}|\\r\\n?`, "g");
  return (text) => text.replace(pattern, (_, cell: string | undefined) => cell ?? "\n");
}

/** Exports of fixed-width data pad their cells with zero bytes as well as spaces. */
function trim(cell: string): string {
  let end = cell.length;
  while (end > 0 && cell.charCodeAt(end - 1) === 0) end--;
  return cell.slice(0, end).trim();
}

/** Spaces around a cell count only inside quotes. Papa Parse does not say which cells had them. */
function toRecord(
  parsed: string[],
  line: string,
  delimiter: string,
): Pick<CsvRecord, "cells" | "emptyTexts"> {
  if (!line.includes('"')) return { cells: parsed.map((cell) => unguardFormula(trim(cell))) };
  const emptyTexts: number[] = [];
  let at = 0;
  const cells = parsed.map((cell, position) => {
    const isQuoted = line[at] === '"';
    const marks = isQuoted ? cell.split('"').length + 1 : 0;
    at = line.indexOf(delimiter, at + cell.length + marks) + 1;
    if (isQuoted && cell === "") emptyTexts.push(position);
    return unguardFormula(isQuoted ? cell : trim(cell));
  });
  return emptyTexts.length > 0 ? { cells, emptyTexts } : { cells };
}

const stretchLength = 100_000;

function lineEnd(text: string, from: number): number {
  const lineBreak = /\r\n?|\n/g;
  lineBreak.lastIndex = from;
  return lineBreak.test(text) ? lineBreak.lastIndex : text.length;
}

/** The rows that hold anything, a stretch of the text at a time. */
export function* splitRecords(text: string, delimiter: string): Generator<Stretch> {
  const tidy = tidier(delimiter);
  let read = 0;
  let row = 0;
  let unfinished = "";

  while (read < text.length) {
    // Doubling keeps the work linear when a quote is never closed.
    const end = lineEnd(text, read + Math.max(stretchLength, unfinished.length));
    const stretch = tidy(unfinished + text.slice(read, end));
    read = end;
    unfinished = "";

    const records: CsvRecord[] = [];
    let start = 0;
    Papa.parse<string[]>(stretch, {
      delimiter,
      newline: "\n",
      step({ data, errors, meta }) {
        const line = stretch.slice(start, meta.cursor);
        start = meta.cursor;
        if (line === "") return;
        if (read < text.length && errors.some(({ code }) => code === "MissingQuotes")) {
          unfinished = line;
          return;
        }
        row++;
        const record = {
          row,
          ...toRecord(data, line, delimiter),
          hasBrokenQuotes: errors.length > 0,
        };
        if (record.hasBrokenQuotes || record.cells.some((cell) => cell !== ""))
          records.push(record);
      },
    });
    yield { records, share: read / text.length };
  }
}
