/** What a workbook knows of a cell besides its text. */
export type CellType = "number" | "error" | "unsaved";

/** A row of a CSV file or of a sheet that holds anything. */
export interface FileRecord {
  /** As a spreadsheet numbers it: empty rows count, and a line break in a cell does not. */
  row: number;
  cells: string[];
  /** The positions of cells written as `""`, which is how empty text differs from no value. */
  emptyTexts?: number[];
  /** By position. Only a sheet's rows have it. A number's text has a decimal point. */
  types?: (CellType | undefined)[];
  hasBrokenQuotes: boolean;
  /** The row of a second header above this one, which has other columns than the first. */
  otherHeader?: number;
}

/** A run of records, short enough to be handled in one turn. */
export interface Stretch {
  records: FileRecord[];
  /** The last row so far, even if it is empty. */
  lastRow: number;
  /** How much of the file has been read. */
  share: number;
}

export function filledCount({ cells }: FileRecord): number {
  return cells.reduce((count, cell) => count + Number(cell !== ""), 0);
}

/** The number of cells up to the last that is filled. */
export function extentOf({ cells }: FileRecord): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? 0;
}
