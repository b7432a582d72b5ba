import { CsvError } from "../CsvError.js";
import type { CsvContext, CsvSource } from "../options.js";
import type { Pacer } from "../Pacer.js";
import { decode } from "./decode.js";
import { findHeader, type CountMatches } from "./findHeader.js";
import { splitRecords, type CsvRecord } from "./splitRecords.js";

export interface CsvFile {
  delimiter: string;
  /** As written. A column with values but no heading has an empty one. */
  headers: string[];
  /** The rows under the header. */
  records: CsvRecord[];
}

interface OpenOptions {
  countMatches?: CountMatches;
  /** Stops once it has this many rows. */
  limit?: number;
}

/** Text copied from a chat or a wiki comes inside a Markdown code fence. */
function withoutFence(text: string): string {
  const [opening] = /^```\w*\r?\n/.exec(text) ?? [];
  const closed = opening === undefined ? "" : text.trimEnd();
  return closed.endsWith("\n```") ? closed.slice(opening?.length, -3) : text;
}

export async function openCsv(
  source: CsvSource,
  context: CsvContext,
  pacer: Pacer,
  { countMatches = () => 0, limit = Infinity }: OpenOptions = {},
): Promise<CsvFile> {
  const whole = withoutFence(await decode(source, context, pacer));
  const [sepLine = "", declared] = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(sepLine.length);
  const dialect = findHeader(text, context.options.delimiter ?? declared, countMatches);
  if (!dialect) throw new CsvError(context.texts.fileEmpty);
  const { delimiter, header } = dialect;
  if (header.hasBrokenQuotes) throw new CsvError(context.texts.brokenHeader(header.row));

  const records: CsvRecord[] = [];
  for (const stretch of splitRecords(text, delimiter)) {
    for (const record of stretch.records) if (record.row > header.row) records.push(record);
    if (records.length >= limit) break;
    if (pacer.isDue) await pacer.rest(stretch.share);
  }

  // A spreadsheet pads every row to the width of the widest, the header among them.
  const headers = header.cells.map((cell) => cell.trim());
  const isUnused = (position: number): boolean =>
    headers[position] === "" && records.every(({ cells }) => !cells[position]);
  while (isUnused(headers.length - 1)) headers.pop();
  return { delimiter, headers, records };
}
