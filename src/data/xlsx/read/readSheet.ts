import { CsvError } from "../../csv/CsvError.js";
import type { CellType, FileRecord } from "../../csv/file/records.js";
import type { CsvContext } from "../../csv/options.js";
import type { Pacer } from "../../csv/Pacer.js";
import { DamagedError } from "./Archive.js";
import { formattedText, generalFormat } from "./numberFormats.js";
import { TextRuns, type SheetEntry, type Workbook } from "./readWorkbook.js";
import { readXml, unescapeText, type Attributes } from "./readXml.js";

/** Rows count from 1, and positions from 0. The ends belong to it. */
export interface Merge {
  firstRow: number;
  lastRow: number;
  first: number;
  last: number;
}

export interface Sheet {
  records: FileRecord[];
  merges: Merge[];
}

const mostRows = 1_048_576;
const mostColumns = 16_384;
/** Empty cells count, since a few values far to the right take as much memory as full rows. */
export const mostCells = 20_000_000;

function positionOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) {
    column = column * 26 + (address.charCodeAt(at) % 32);
  }
  if (column < 1 || column > mostColumns) throw new DamagedError();
  return column - 1;
}

function toMerge(reference: string): Merge {
  const [from = "", to = from] = reference.split(":");
  const rowOf = (address: string): number => Number(address.replace(/\D/g, ""));
  return {
    firstRow: rowOf(from),
    lastRow: rowOf(to),
    first: positionOf(from),
    last: positionOf(to),
  };
}

interface RawCell {
  attributes: Attributes;
  value?: string;
  formula?: string;
}

type Cell = [text: string, type?: CellType];

function readNumber({ attributes, value, formula }: RawCell, workbook: Workbook): Cell {
  const stored = Number(value);
  if (!Number.isFinite(stored)) return [value ?? "", "error"];
  const format = workbook.formats[Number(attributes.s ?? 0)] ?? generalFormat;
  const text = formattedText(stored, format, workbook.is1904);
  if (text !== undefined) return [text];
  // A spreadsheet computes to 15 digits. Those after them are the noise of binary fractions.
  const number = formula === undefined ? stored : Number(stored.toPrecision(15));
  return [`${format.kind === "number" ? format.sign : ""}${number}`, "number"];
}

function readCell(cell: RawCell, workbook: Workbook): Cell {
  const { attributes, value, formula } = cell;
  const { t: type = "n" } = attributes;
  if (type === "inlineStr") return [value ?? ""];
  if (type === "str" && value !== undefined) return [unescapeText(value)];
  if (!value) return formula === undefined ? [""] : [`=${formula}`, "unsaved"];
  if (type === "b") return [String(value === "1" || value === "true")];
  if (type === "e") return [value, "error"];
  if (type === "d") return [value.replace(/T00:00:00(?:\.0+)?Z?$|Z$/, "").replace("T", " ")];
  if (type !== "s") return readNumber(cell, workbook);
  const text = workbook.sharedTexts[Number(value)];
  if (text === undefined) throw new DamagedError();
  return [text];
}

/** A sheet's cells as text, in the spellings that allow one reading. It may stop after `limit` rows. */
export async function readSheet(
  workbook: Workbook,
  { path }: SheetEntry,
  { texts }: CsvContext,
  pacer: Pacer,
  limit = Infinity,
): Promise<Sheet> {
  const sheet: Sheet = { records: [], merges: [] };
  const runs = new TextRuns();
  let row = 0;
  let position = -1;
  let cells: string[] = [];
  let types: (CellType | undefined)[] = [];
  let cell: RawCell = { attributes: {} };
  let cellCount = 0;

  function startRow({ r }: Attributes): void {
    const next = r === undefined ? row + 1 : Number(r);
    if (!Number.isInteger(next) || next <= row || next > mostRows) throw new DamagedError();
    [row, position, cells, types] = [next, -1, [], []];
  }

  function endCell(): void {
    const { r } = cell.attributes;
    position = r === undefined ? position + 1 : positionOf(r);
    const [text, type] = readCell(cell, workbook);
    if (text === "") return;
    while (cells.length < position) cells.push("");
    cells[position] = text;
    if (type) types[position] = type;
  }

  function endRow(): void {
    cellCount += cells.length;
    if (cellCount > mostCells) throw new CsvError(texts.sheetTooLarge(mostCells));
    if (cells.some((text) => text.trim() !== "")) {
      sheet.records.push({ row, cells, types, hasBrokenQuotes: false });
    }
  }

  await readXml(workbook.archive, path, pacer, {
    open(name, attributes) {
      if (name === "c") cell = { attributes: attributes() };
      else if (name === "row") startRow(attributes());
      else if (name === "mergeCell") sheet.merges.push(toMerge(attributes().ref ?? ""));
      else runs.open(name);
    },
    close(name, text) {
      if (name === "v") cell.value = text();
      else if (name === "c") endCell();
      else if (name === "f") cell.formula = text();
      else if (name === "is") cell.value = runs.take();
      else if (name === "row") endRow();
      else runs.close(name, text);
    },
    hasEnough: () => sheet.records.length >= limit,
  });
  return sheet;
}
