import type { FileFormat, OmittedRow } from "../format.js";
import type { CsvContext } from "../options.js";
import type { Pacer } from "../Pacer.js";
import { sampleRows, type CountMatches, type TableStart } from "./findHeader.js";
import { findNotes, footerRows } from "./findNotes.js";
import { extentOf, filledCount, type FileRecord, type Stretch } from "./records.js";
import { hasTotalLabel, Totals } from "./Totals.js";

/** The rows of a CSV file or of a sheet, parted from what stands around them. */
export interface Table {
  format: FileFormat;
  /** As written. A column with values but no heading has an empty one. */
  headers: string[];
  omitted: OmittedRow[];
  /** The rows of data. A large file is split anew for each call, so that it is never held whole. */
  stretches: () => Iterable<Stretch>;
}

export interface OpenOptions {
  countMatches?: CountMatches;
  /** Reads little more than the first rows. */
  isPreview?: boolean;
}

export type OpenTable = (
  content: Uint8Array | string,
  context: CsvContext,
  pacer: Pacer,
  options?: OpenOptions,
) => Promise<Table>;

export interface Grid {
  format: Omit<FileFormat, "headerRow">;
  start: TableStart;
  /** Every record, from the file's first. */
  stretches: () => Iterable<Stretch>;
}

export async function eachRecord(
  { stretches }: Pick<Table, "stretches">,
  pacer: Pacer,
  visit: (record: FileRecord) => void,
): Promise<void> {
  for (const { records, share } of stretches()) {
    for (const record of records) visit(record);
    if (pacer.isDue) await pacer.rest(share);
  }
}

type HeaderLikeness = "same" | "other" | undefined;

/** Exports that were joined, and printed pages, repeat the header. Its columns may have changed. */
function headerComparer(header: FileRecord | undefined): (record: FileRecord) => HeaderLikeness {
  const cells = header?.cells ?? [];
  const headings = new Set(cells.filter((cell) => /\p{L}/u.test(cell)));
  return (record) => {
    if (headings.size < 2 || !headings.has(record.cells[0] || record.cells[1] || ""))
      return undefined;
    const shared = new Set(record.cells.filter((cell) => headings.has(cell))).size;
    if (shared < 2 || shared * 2 <= filledCount(record)) return undefined;
    return record.cells.every((cell, at) => cell === (cells[at] ?? "")) ? "same" : "other";
  };
}

/** The records under the header. Those that can't be trusted to follow it are marked. */
function* bodyOf(
  { start, stretches }: Grid,
  omit: (record: FileRecord, reason: OmittedRow["reason"]) => void,
): Generator<Stretch> {
  const compare = headerComparer(start.header);
  const { topRow = start.row } = start;
  let otherHeader: number | undefined;
  let followsBroken = false;

  function keep(record: FileRecord): boolean {
    if (record.row < start.row) omit(record, record.row < topRow ? "title" : "header");
    if (record.row < start.row || record.row === start.header?.row) return false;
    const likeness = compare(record);
    if (likeness) {
      otherHeader = likeness === "other" ? record.row : undefined;
      omit(record, "header");
      return false;
    }
    if (otherHeader !== undefined) record.otherHeader = otherHeader;
    // The rest of a cell with line breaks and a stray quote is no row of its own.
    if (followsBroken && record.cells.length < start.width) record.hasBrokenQuotes = true;
    followsBroken = record.hasBrokenQuotes;
    return true;
  }
  for (const stretch of stretches()) yield { ...stretch, records: stretch.records.filter(keep) };
}

interface Survey {
  omitted: Map<number, OmittedRow>;
  head: FileRecord[];
  tail: FileRecord[];
  /** The number of columns that have a value in some row. */
  extent: number;
  hasTotalLabels: boolean;
}

async function survey(grid: Grid, pacer: Pacer): Promise<Survey> {
  const found: Survey = {
    omitted: new Map(),
    head: [],
    tail: [],
    extent: 0,
    hasTotalLabels: false,
  };
  const omit = ({ row, cells }: Pick<FileRecord, "row" | "cells">, reason: OmittedRow["reason"]) =>
    void found.omitted.set(row, { row, reason, cells });

  function* notingGaps(): Generator<Stretch> {
    let next = 1;
    const skipTo = (row: number): void => {
      for (; next < row; next++) omit({ row: next, cells: [] }, "empty");
    };
    for (const stretch of grid.stretches()) {
      for (const { row } of stretch.records) {
        skipTo(row);
        next++;
      }
      skipTo(stretch.lastRow + 1);
      yield stretch;
    }
  }

  for (const { records, share } of bodyOf({ ...grid, stretches: notingGaps }, omit)) {
    found.head.push(...records.slice(0, sampleRows - found.head.length));
    found.tail = [...found.tail, ...records.slice(-footerRows)].slice(-footerRows);
    for (const record of records) {
      found.extent = Math.max(found.extent, Math.min(extentOf(record), grid.start.width));
      found.hasTotalLabels ||= hasTotalLabel(record);
    }
    if (pacer.isDue) await pacer.rest(share);
  }
  return found;
}

async function omitFooter(table: Table, found: Survey, pacer: Pacer): Promise<void> {
  const { head, tail, omitted } = found;
  const notes = findNotes(head, tail, table.headers.length);
  for (const record of notes) {
    const { row, cells } = record;
    omitted.set(row, { row, reason: hasTotalLabel(record) ? "total" : "note", cells });
  }

  const last = tail.at(-notes.length - 1);
  const totals = new Totals(head.filter(({ row }) => !omitted.has(row)));
  if (!last || !(found.hasTotalLabels || totals.mayBeBareTotal(last))) return;
  await eachRecord(table, pacer, (record) => {
    const { row, cells } = record;
    if (totals.see(record, row === last.row)) omitted.set(row, { row, reason: "total", cells });
  });
}

/** Accounts for each row of a file: it is the header, a row of data, or left out for a reason. */
export async function toTable(
  grid: Grid,
  { options }: CsvContext,
  pacer: Pacer,
  isWhole: boolean,
): Promise<Table> {
  const { header, width } = grid.start;
  const found = await survey(grid, pacer);
  // A spreadsheet pads every row to the width of the widest, the header among them.
  const length = Math.min(width, Math.max(found.extent, header ? extentOf(header) : 0));
  const table: Table = {
    format: { ...grid.format, headerRow: header?.row ?? 0 },
    headers: Array.from({ length }, (_, at) => header?.cells[at]?.trim() ?? ""),
    omitted: [],
    *stretches() {
      for (const stretch of bodyOf(grid, () => {})) {
        yield { ...stretch, records: stretch.records.filter(({ row }) => !found.omitted.has(row)) };
      }
    },
  };
  if (isWhole && !options.keepTotals) await omitFooter(table, found, pacer);
  return { ...table, omitted: [...found.omitted.values()].sort((a, b) => a.row - b.row) };
}
