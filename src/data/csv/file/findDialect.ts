import { kindOf } from "./cellKinds.js";
import {
  findHeader,
  headsTypedColumn,
  sampleRows,
  type CountMatches,
  type TableStart,
} from "./findHeader.js";
import type { FileRecord } from "./records.js";
import { splitRecords } from "./splitRecords.js";

export interface Dialect {
  delimiter: string;
  start: TableStart;
}

interface Candidate extends Dialect {
  /** The share of the sample's rows that are as wide as the header. */
  evenness: number;
}

interface Given {
  delimiter: string | undefined;
  headerRow: number | undefined;
}

/** From the one that text is most likely to hold by chance. */
export const usualDelimiters: readonly string[] = [",", "|", ";", "\t"];

function sampleOf(text: string, delimiter: string, headerRow = 0): FileRecord[] {
  const sample: FileRecord[] = [];
  for (const { records } of splitRecords(text, delimiter)) {
    for (const record of records) {
      if (record.row >= headerRow && sample.push(record) === sampleRows) return sample;
    }
  }
  return sample;
}

/** Under a lone heading, "12,50 €" is an amount and "Lee, Ann" a name. */
function isOneColumn(text: string, byCommas: readonly FileRecord[]): boolean {
  const [heading, first] = byCommas;
  if (heading?.cells.length !== 1 || first?.row !== heading.row + 1) return false;
  const lines = sampleOf(text, "\t")
    .slice(1)
    .map(({ cells }) => cells.join("\t"));
  if (lines.every((line) => kindOf(line) !== "text")) return true;
  const hasHeader = byCommas.slice(1, 5).some((record) => headsTypedColumn(record, byCommas));
  return !hasHeader && lines.every((line) => !/,(?! )/.test(line));
}

function tryDelimiter(
  text: string,
  delimiter: string,
  given: Given,
  countMatches: CountMatches,
): Candidate[] {
  const sample = sampleOf(text, delimiter, given.headerRow);
  const start = findHeader(sample, given.headerRow, countMatches);
  if (!start) return [];
  const splitsValues = sample.some(({ cells }) => cells.length > 1);
  const isGuess = given.delimiter === undefined && delimiter === ",";
  if (isGuess && splitsValues && start.matches < 2 && isOneColumn(text, sample)) return [];

  const isEven = ({ row, cells, hasBrokenQuotes }: FileRecord): boolean =>
    row >= start.row && cells.length === start.width && !hasBrokenQuotes;
  return [{ delimiter, start, evenness: sample.filter(isEven).length / sample.length }];
}

/** A delimiter that is not in the file gives one even column, so splitting the header counts first. */
function isBetter(rarer: Candidate, usual: Candidate): boolean {
  const [a, b] = [rarer.start, usual.start];
  if (a.matches !== b.matches) return a.matches > b.matches;
  if (a.width === 1) return false;
  if (b.width === 1) return a.row <= b.row || rarer.evenness >= 0.5;
  // Headings and decimals hold commas, but a tab or a semicolon is seldom in every row by chance.
  if (a.row <= b.row && rarer.evenness >= usual.evenness * 0.75) return true;
  // Decimal commas split rows evenly too, but leave no header to match them.
  if (a.header && !b.header) return rarer.evenness >= 0.5;
  return rarer.evenness > usual.evenness;
}

/** Finds the delimiter and the header together, as each is judged by the other. */
export function findDialect(
  text: string,
  given: Given,
  countMatches: CountMatches,
): Dialect | undefined {
  const sample = text.slice(0, 1_000_000);
  const candidates = (given.delimiter === undefined ? usualDelimiters : [given.delimiter]).flatMap(
    (delimiter) => tryDelimiter(sample, delimiter, given, countMatches),
  );
  let best = candidates[0];
  for (const candidate of candidates.slice(1)) {
    if (best && isBetter(candidate, best)) best = candidate;
  }
  // One column whose values hold commas is what a spreadsheet with semicolons saves.
  const isUnsplit = best?.start.width === 1 && best.delimiter === "|";
  return isUnsplit ? (candidates.find(({ delimiter }) => delimiter === ";") ?? best) : best;
}
