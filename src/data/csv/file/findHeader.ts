import { columnKind, isTyped, kindOf } from "./cellKinds.js";
import { extentOf, filledCount, median, type FileRecord } from "./records.js";

/** How many of a row's cells name a field. */
export type CountMatches = (cells: readonly string[]) => number;

/** Where a file's table starts. What is above it is a title. */
export interface TableStart {
  /** Undefined for a file that has none. */
  header: FileRecord | undefined;
  /** The header's row, or else the first row of data. */
  row: number;
  /** The first row of a header that has several. */
  topRow?: number;
  width: number;
  /** How many headings name a field. */
  matches: number;
}

/** How many rows are enough to judge a file's layout. */
export const sampleRows = 100;
const mostTitleRows = 30;

function rowsUnder({ row }: FileRecord, sample: readonly FileRecord[]): FileRecord[] {
  return sample.filter((record) => record.row > row).slice(0, 20);
}

/** It has only text, and some of that stands over numbers, dates or addresses. */
export function headsTypedColumn(record: FileRecord, sample: readonly FileRecord[]): boolean {
  const kinds = record.cells.map((cell) => kindOf(cell));
  if (kinds.some(isTyped)) return false;
  const under = rowsUnder(record, sample);
  return kinds.some((kind, at) => kind === "text" && isTyped(columnKind(under, at)));
}

/** The rows near the top that are about as full as most. */
function fullRows(sample: readonly FileRecord[]): FileRecord[] {
  const usualCount = median(sample.map(filledCount));
  const usualExtent = median(sample.map(extentOf));
  return sample.slice(0, mostTitleRows).filter((record) => {
    // A data frame's index column has no heading.
    const count = filledCount(record) + Number(record.cells[0] === "" && usualExtent === 2);
    return count > usualCount / 2 && record.cells.length >= usualExtent - 1;
  });
}

/** A statement may open with rows such as "Account,1234" that are nearly as full as its table. */
function headerByShape(sample: readonly FileRecord[]): FileRecord | undefined {
  const [first, ...others] = fullRows(sample);
  if (!first) return sample[0];

  function followsTitle(record: FileRecord, top: FileRecord): boolean {
    const above = sample.filter(({ row }) => row >= top.row && row < record.row);
    const widest = Math.max(...above.map(filledCount));
    const count = filledCount(record);
    const isApart = above.at(-1)?.row !== record.row - 1;
    if (count < widest || (count === widest && !isApart)) return false;
    // A second table, or a second export, leaves the first its rows.
    if (record.cells.some((cell) => cell !== "" && top.cells.includes(cell))) return false;
    const isTable = above.length > 2 && headsTypedColumn(top, above);
    return !isTable && headsTypedColumn(record, sample);
  }
  return others.find((record) => followsTitle(record, first)) ?? first;
}

/** Years, or 1, 2, 3: numbers that head columns. */
function areNumberedColumns(numbers: readonly string[], under: readonly string[]): boolean {
  const isYear = (cell: string): boolean => /^(?:19|20)\d\d$/.test(cell);
  if (numbers.every(isYear)) return !under.every(isYear);
  const [first] = numbers;
  const countsUp = numbers.every((cell, at) => cell === String(Number(first) + at));
  return numbers.length > 1 && countsUp && Number(first) <= 1;
}

/** It has numbers, dates or addresses, and each column goes on as it begins. */
function isData(record: FileRecord, sample: readonly FileRecord[]): boolean {
  const kinds = record.cells.map((cell) => kindOf(cell));
  const typed = [...kinds.keys()].filter((at) => isTyped(kinds[at] ?? "empty"));
  if (typed.length === 0) return false;
  const under = rowsUnder(record, sample);
  const goesOn = kinds.every((kind, at) => {
    if (kind === "empty") return true;
    const below = columnKind(under, at);
    return below === "empty" || below === kind;
  });
  const cellsOf = ({ cells }: FileRecord): string[] => typed.map((at) => cells[at] ?? "");
  return goesOn && !areNumberedColumns(cellsOf(record), under.flatMap(cellsOf));
}

/** The first row that names fields about as well as any does. */
function headerByMatches(
  sample: readonly FileRecord[],
  byShape: FileRecord,
  countMatches: CountMatches,
): FileRecord | undefined {
  const named = sample
    .slice(0, mostTitleRows)
    .map((record) => ({ record, count: countMatches(record.cells) }))
    .filter(({ record, count }) => record === byShape || count * 2 >= filledCount(record));
  const best = Math.max(...named.map(({ count }) => count));
  return named.find(({ count }) => count * 2 > best)?.record;
}

function startAt(header: FileRecord, countMatches: CountMatches): TableStart {
  const { row, cells } = header;
  return { header, row, width: cells.length, matches: countMatches(cells) };
}

function startWithoutHeader(row: number, sample: readonly FileRecord[]): TableStart {
  const widths = sample.filter((record) => record.row >= row).map(({ cells }) => cells.length);
  return { header: undefined, row, width: median(widths), matches: 0 };
}

/** Finds the header among a file's first rows. `given` is its row, or 0 for none. */
export function findHeader(
  sample: readonly FileRecord[],
  given: number | undefined,
  countMatches: CountMatches,
): TableStart | undefined {
  if (sample.length === 0) return undefined;
  if (given === 0) return startWithoutHeader(1, sample);
  if (given !== undefined) {
    const header = sample.find(({ row }) => row === given);
    return header && startAt(header, countMatches);
  }
  const byShape = headerByShape(sample);
  if (!byShape) return undefined;
  const byMatches = headerByMatches(sample, byShape, countMatches);
  if (byMatches) return startAt(byMatches, countMatches);
  return isData(byShape, sample)
    ? startWithoutHeader(byShape.row, sample)
    : startAt(byShape, countMatches);
}
