import { splitRecords, type CsvRecord } from "./splitRecords.js";

/** How many of a row's cells name a field. */
export type CountMatches = (cells: readonly string[]) => number;

export interface Dialect {
  delimiter: string;
  header: CsvRecord;
}

interface Candidate extends Dialect {
  matches: number;
  /** The share of the sample's rows that are as wide as the header. */
  evenness: number;
}

const usualDelimiters = [",", ";", "\t", "|"];
const sampleRows = 100;
const mostTitleRows = 20;

const filled = ({ cells }: CsvRecord): string[] => cells.filter((cell) => cell !== "");

/** The first row that is as wide as most and more than half full. What is above it is a title. */
function headerByShape(sample: readonly CsvRecord[]): CsvRecord | undefined {
  const widths = sample.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usualWidth = widths[Math.floor(widths.length / 2)] ?? 0;
  const fullest = Math.max(...sample.map((record) => filled(record).length));
  const top = sample.slice(0, mostTitleRows);
  const isFull = (record: CsvRecord): boolean => filled(record).length > fullest / 2;
  // Rows may end in a delimiter that the header lacks.
  const isWide = (record: CsvRecord): boolean =>
    record.cells.length >= Math.min(usualWidth, fullest);
  return top.find((record) => isFull(record) && isWide(record)) ?? sample[0];
}

function tryDelimiter(text: string, delimiter: string, countMatches: CountMatches): Candidate[] {
  const sample: CsvRecord[] = [];
  for (const { records } of splitRecords(text, delimiter)) {
    sample.push(...records.slice(0, sampleRows - sample.length));
    if (sample.length > 1) break;
  }
  let header = headerByShape(sample);
  if (!header) return [];
  // Where a decimal comma splits one column in two, the first wide row is no header but a number.
  if (filled(header).every((cell) => /^[-+]?[\d.]+$/.test(cell))) header = sample[0] ?? header;

  let matches = countMatches(header.cells);
  for (const record of sample.slice(0, mostTitleRows)) {
    const count = countMatches(record.cells);
    if (count > matches && count * 2 >= filled(record).length) [header, matches] = [record, count];
  }
  const { row, cells } = header;
  const isEven = (record: CsvRecord): boolean =>
    record.row >= row && record.cells.length === cells.length && !record.hasBrokenQuotes;
  return [{ delimiter, header, matches, evenness: sample.filter(isEven).length / sample.length }];
}

/** A delimiter that is not in the file gives one even column, so splitting the header counts first. */
function compareCandidates(a: Candidate, b: Candidate): number {
  const width = ({ header }: Candidate): number => header.cells.length;
  return (
    b.matches - a.matches ||
    Number(width(b) > 1) - Number(width(a) > 1) ||
    b.evenness - a.evenness ||
    width(b) - width(a)
  );
}

/** Finds the delimiter and the header together, as each is judged by the other. */
export function findHeader(
  text: string,
  given: string | undefined,
  countMatches: CountMatches,
): Dialect | undefined {
  const sample = text.slice(0, 1_000_000);
  return (given === undefined ? usualDelimiters : [given])
    .flatMap((delimiter) => tryDelimiter(sample, delimiter, countMatches))
    .sort(compareCandidates)[0];
}
