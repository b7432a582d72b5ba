import { isTyped, kindOf } from "../../csv/file/cellKinds.js";
import { extentOf, filledCount, type FileRecord } from "../../csv/file/records.js";
import { DamagedError } from "./Archive.js";
import { mostCells, type Merge, type Sheet } from "./readSheet.js";

function setCell({ cells }: FileRecord, position: number, text: string): void {
  while (cells.length < position) cells.push("");
  cells[position] = text;
}

/** Text that is merged down several rows belongs to each. A number stays in one, to count once. */
export function fillMergedRows({ records, merges }: Sheet): void {
  const byRow = new Map(merges.length > 0 ? records.map((record) => [record.row, record]) : []);
  const lastFilled = records.at(-1)?.row ?? 0;
  let work = 0;
  for (const { firstRow, lastRow, first } of merges) {
    const top = byRow.get(firstRow);
    const text = top?.cells[first];
    if (!text || top.types?.[first]) continue;
    for (let row = firstRow + 1; row <= Math.min(lastRow, lastFilled); row++) {
      const record = byRow.get(row);
      work += Math.max(1, record ? first - record.cells.length : 0);
      // Only merges that overlap, which no spreadsheet writes, come to this much.
      if (work > mostCells) throw new DamagedError();
      if (record) setCell(record, first, text);
    }
  }
}

/** The merges that end in a row and span some columns: headings over other headings. */
function groupsIn(row: number, merges: readonly Merge[]): Merge[] {
  return merges.filter(({ lastRow, first, last }) => lastRow === row && last > first);
}

/** Whether a row has a heading of its own for each column of the groups above it. */
function isUnderGroups(record: FileRecord, { records, merges }: Sheet): boolean {
  const above = records.find(({ row }) => row === record.row - 1);
  const groups = groupsIn(record.row - 1, merges);
  if (!above || groups.length === 0) return false;
  // One merged cell from the table's left edge, or a row of data under it, makes it a title.
  const left = record.cells.findIndex((cell) => cell !== "");
  if (filledCount(above) === 1 && groups[0]?.first === left) return false;
  return groups.every(({ first, last }) => {
    const cells = record.cells.slice(first, last + 1);
    const isHeading = (cell: string): boolean =>
      cell !== "" && (!isTyped(kindOf(cell)) || /^(?:19|20)\d\d$/.test(cell));
    return cells.length > 1 && cells.every(isHeading);
  });
}

/** The lowest row of a header that has several. */
export function lowestHeader(header: FileRecord, sheet: Sheet): FileRecord {
  const next = sheet.records.find(({ row }) => row === header.row + 1);
  return next && isUnderGroups(next, sheet) ? lowestHeader(next, sheet) : header;
}

/** The first row of a header that has several. */
export function topRowOf(header: FileRecord, sheet: Sheet): number {
  const above = sheet.records.find(({ row }) => row === header.row - 1);
  return above && isUnderGroups(header, sheet) ? topRowOf(above, sheet) : header.row;
}

/** A header's headings, each with the merged ones above it: "Address / City". */
export function joinHeadings(header: FileRecord, sheet: Sheet): string[] {
  const above = sheet.records.find(({ row }) => row === header.row - 1);
  if (!above || !isUnderGroups(header, sheet)) return header.cells;
  const upper = joinHeadings(above, sheet);
  const groups = groupsIn(above.row, sheet.merges);
  return Array.from({ length: Math.max(extentOf(header), upper.length) }, (_, at) => {
    const own = header.cells[at] ?? "";
    const group = groups.find(({ first, last }) => at >= first && at <= last);
    if (!group) return own || (upper[at] ?? "");
    return [upper[group.first]?.trim(), own].filter(Boolean).join(" / ");
  });
}
