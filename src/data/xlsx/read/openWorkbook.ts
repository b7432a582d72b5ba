import { CsvError } from "../../csv/CsvError.js";
import {
  findHeader,
  sampleRows,
  type CountMatches,
  type TableStart,
} from "../../csv/file/findHeader.js";
import { extentOf, type FileRecord, type Stretch } from "../../csv/file/records.js";
import { toTable, type OpenOptions, type Table } from "../../csv/file/Table.js";
import type { CsvContext } from "../../csv/options.js";
import type { Pacer } from "../../csv/Pacer.js";
import { DamagedError } from "./Archive.js";
import { fillMergedRows, joinHeadings, lowestHeader, topRowOf } from "./merges.js";
import { readSheet, type Sheet } from "./readSheet.js";
import { readWorkbook, type SheetEntry, type Workbook } from "./readWorkbook.js";

const stretchRows = 1000;

function* stretchesOf(records: readonly FileRecord[]): Generator<Stretch> {
  for (let start = 0; start < records.length; start += stretchRows) {
    const own = records.slice(start, start + stretchRows);
    yield {
      records: own,
      lastRow: own.at(-1)?.row ?? 0,
      share: (start + own.length) / records.length,
    };
  }
}

function findStart(
  sheet: Sheet,
  headerRow: number | undefined,
  countMatches: CountMatches,
): TableStart | undefined {
  const sample = sheet.records.filter(({ row }) => row >= (headerRow ?? 0)).slice(0, sampleRows);
  // As a spreadsheet does for a CSV file, so that both are judged alike.
  const width = Math.max(0, ...sample.map(extentOf));
  const padded = sample.map((record) => ({
    ...record,
    cells: Array.from({ length: width }, (_, at) => record.cells[at] ?? ""),
  }));
  const start = findHeader(padded, headerRow, countMatches);
  if (!start?.header) return start;
  const header = headerRow === undefined ? lowestHeader(start.header, sheet) : start.header;
  const cells = joinHeadings(header, sheet);
  return {
    ...start,
    header: { ...header, cells },
    row: header.row,
    topRow: topRowOf(header, sheet),
    width: Math.max(width, cells.length),
  };
}

/** The sheets that a user sees and that hold anything, each with how many fields it names. */
async function listSheets(
  workbook: Workbook,
  context: CsvContext,
  pacer: Pacer,
  countMatches: CountMatches,
): Promise<{ entry: SheetEntry; matches: number }[]> {
  const listed = [];
  for (const entry of workbook.sheets.filter(({ isHidden }) => !isHidden)) {
    const top = await readSheet(workbook, entry, context, pacer, sampleRows);
    const start = findStart(top, undefined, countMatches);
    if (start) listed.push({ entry, matches: start.matches });
  }
  return listed;
}

async function openSheet(
  bytes: Uint8Array,
  context: CsvContext,
  pacer: Pacer,
  { countMatches = () => 0 }: OpenOptions,
): Promise<Table> {
  const { texts, options } = context;
  const workbook = await readWorkbook(bytes, context, pacer);
  const listed = await listSheets(workbook, context, pacer, countMatches);
  const sheets = listed.map(({ entry }) => entry.name);
  const entry =
    options.sheet === undefined
      ? listed.toSorted((a, b) => b.matches - a.matches)[0]?.entry
      : workbook.sheets.find(({ name }) => name === options.sheet);
  if (!entry && options.sheet !== undefined) {
    throw new CsvError(texts.noSuchSheet(options.sheet, sheets), "sheet");
  }
  if (!entry) throw new CsvError(texts.fileEmpty);

  // Even a preview reads the whole sheet, whose merged cells are listed at its end.
  const sheet = await readSheet(workbook, entry, context, pacer);
  fillMergedRows(sheet);
  const { headerRow } = options;
  const start = findStart(sheet, headerRow, countMatches);
  if (!start && headerRow) throw new CsvError(texts.emptyHeader(headerRow), "headerRow");
  if (!start) throw new CsvError(texts.fileEmpty);
  const format = { sheet: entry.name, sheets };
  const stretches = (): Iterable<Stretch> => stretchesOf(sheet.records);
  return toTable({ format, start, stretches }, context, pacer, true);
}

export async function openWorkbook(
  bytes: Uint8Array,
  context: CsvContext,
  pacer: Pacer,
  options: OpenOptions,
): Promise<Table> {
  try {
    return await openSheet(bytes, context, pacer, options);
  } catch (error) {
    throw error instanceof DamagedError ? new CsvError(context.texts.workbookDamaged) : error;
  }
}
