import { columnKind, isTyped, kindOf } from "./cellKinds.js";
import { filledCount, type FileRecord } from "./records.js";

/** The most lines that a footer can have. */
export const footerRows = 15;

const remark = /^[*#†(©]|\S: |(?:\S+ ){3}\S/;

/**
 * The lines at a file's end that are no rows of its table: "Source: …", "Closing balance,,12".
 * `head` and `tail` are the first and the last rows, and may overlap.
 */
export function findNotes(
  head: readonly FileRecord[],
  tail: readonly FileRecord[],
  width: number,
): FileRecord[] {
  function areNotes(from: number): boolean {
    const lines = tail.slice(from);
    const firstRow = lines[0]?.row ?? 0;
    const body = head.filter(({ row }) => row < firstRow);
    if (body.length === 0) return false;
    const isFilledIn = (at: number): boolean =>
      body.filter(({ cells }) => cells[at]).length >= body.length * 0.9;
    const usual = Array.from({ length: width }, (_, at) => at).filter(isFilledIn);
    const hasGaps = body.some(({ row }, at) => at > 0 && body[at - 1]?.row !== row - 1);
    const isApart = !hasGaps && (tail[from - 1]?.row ?? firstRow) < firstRow - 1;

    return lines.every((record) => {
      const { cells, types } = record;
      const lacking = usual.filter((at) => !cells[at]).length;
      const first = cells.findIndex((cell) => cell !== "");
      const text = cells[first] ?? "";
      if (lacking === 0 || record.hasBrokenQuotes || kindOf(text) !== "text") return false;
      // A word where a date or a number belongs. A mistyped one has digits, and is an error.
      const isLabel = !/\d/.test(text) || remark.test(text) || /\p{L}{4}.* /u.test(text);
      const isMisplaced = isLabel && isTyped(columnKind(body, first));
      const isSparse = filledCount(record) <= Math.max(2, width / 2);
      if (isMisplaced && (isApart || isSparse)) return true;
      const isUnpadded = types === undefined && cells.length < width;
      return filledCount(record) === 1 && remark.test(text) && (isApart || isUnpadded);
    });
  }
  const from = tail.findIndex((_, at) => areNotes(at));
  return from === -1 ? [] : tail.slice(from);
}
