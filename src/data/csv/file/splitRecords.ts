import Papa from "papaparse";
import { unguardFormula } from "./formulas.js";
import type { FileRecord, Stretch } from "./records.js";

/** Papa Parse takes one kind of line ending, and no space before an opening quote. */
function tidier(delimiter: string): (text: string) => string {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quoted = `("[^"]*(?:""[^"]*)*(?:"(?= *(?:[${mark}\\r\\n]|$))|$))`;
  const lead = delimiter === " " ? "" : " *";
  const pattern = new RegExp(`(?<=^|[${mark}\\r\\n])${lead}${quoted}|\\r\\n?`, "g");
  return (text) =>
    text.includes('"')
      ? text.replace(pattern, (_, cell: string | undefined) => cell ?? "\n")
      : text.replace(/\r\n?/g, "\n");
}

/** Exports of fixed-width data pad their cells with zero bytes as well as spaces. */
function trim(cell: string): string {
  let end = cell.length;
  while (end > 0 && cell.charCodeAt(end - 1) === 0) end--;
  return cell.slice(0, end).trim();
}

const unquotedCell = (cell: string): string => unguardFormula(trim(cell));

const isFilled = ({ cells }: FileRecord): boolean => cells.some((cell) => cell !== "");

/** Spaces around a cell count only inside quotes. Papa Parse does not say which cells had them. */
function toRecord(
  parsed: string[],
  line: string,
  delimiter: string,
): Pick<FileRecord, "cells" | "emptyTexts"> {
  if (!line.includes('"')) return { cells: parsed.map(unquotedCell) };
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

const longStretch = 100_000;
const shortStretch = 200;

function lineEnd(text: string, from: number): number {
  const lineBreak = /\r\n?|\n/g;
  lineBreak.lastIndex = from;
  return lineBreak.test(text) ? lineBreak.lastIndex : text.length;
}

/** Where `text` goes on after the lines of `tidied`, which began at `from`. */
function skipLines(text: string, from: number, tidied: string): number {
  return (tidied.match(/\r\n?|\n/g) ?? []).reduce((at) => lineEnd(text, at), from);
}

interface Parsed {
  records: FileRecord[];
  lastRow: number;
  /** The text before the row at which the parser had to stop, and whether more text might help. */
  stop?: { before: string; isUnclosed: boolean };
}

/** With no quotes, each line is a row and each delimiter ends a cell. */
function parseUnquoted(stretch: string, delimiter: string, lastRow: number): Parsed {
  const lines = stretch.split("\n");
  if (lines.at(-1) === "") lines.pop();
  const records = lines.map((line, index): FileRecord => ({
    row: lastRow + index + 1,
    cells: line.split(delimiter).map(unquotedCell),
    hasBrokenQuotes: false,
  }));
  return { records: records.filter(isFilled), lastRow: lastRow + lines.length };
}

function parseStretch(stretch: string, delimiter: string, lastRow: number): Parsed {
  if (!stretch.includes('"')) return parseUnquoted(stretch, delimiter, lastRow);
  const parsed: Parsed = { records: [], lastRow };
  let start = 0;
  Papa.parse<string[]>(stretch, {
    delimiter,
    newline: "\n",
    step({ data, errors: [error], meta }, parser) {
      if (error) {
        const isUnclosed = error.code === "MissingQuotes";
        parsed.stop = { before: stretch.slice(0, start), isUnclosed };
        parser.abort();
        return;
      }
      const line = stretch.slice(start, meta.cursor);
      start = meta.cursor;
      if (line === "") return;
      const row = ++parsed.lastRow;
      const record = { row, ...toRecord(data, line, delimiter), hasBrokenQuotes: false };
      if (isFilled(record)) parsed.records.push(record);
    },
  });
  return parsed;
}

/** The rows that hold anything, a stretch of the text at a time. */
export function* splitRecords(text: string, delimiter: string): Generator<Stretch> {
  const tidy = tidier(delimiter);
  let read = 0;
  let lastRow = 0;
  let length = longStretch;

  while (read < text.length) {
    const end = lineEnd(text, read + length);
    const parsed = parseStretch(tidy(text.slice(read, end)), delimiter, lastRow);
    const { records, stop } = parsed;
    lastRow = parsed.lastRow;
    read = stop ? skipLines(text, read, stop.before) : end;

    if (!stop) {
      length = Math.min(length * 2, longStretch);
    } else if (stop.isUnclosed && end < text.length) {
      // Doubling keeps the work linear when a quote is never closed.
      length = Math.max(length, (end - read) * 2);
    } else {
      // A stray quote costs its own line. The parser looks far for its partner, so a short stretch
      // follows, in case the next line has one too.
      const line = text.slice(read, lineEnd(text, read));
      const cells = line.split(delimiter).map(trim);
      records.push({ row: ++lastRow, cells, hasBrokenQuotes: true });
      read += line.length;
      length = shortStretch;
    }
    yield { records, lastRow, share: read / text.length };
  }
}
