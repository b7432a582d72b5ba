import { CsvError } from "../CsvError.js";
import { decode } from "./decode.js";
import { findDialect } from "./findDialect.js";
import { sampleRows } from "./findHeader.js";
import type { Stretch } from "./records.js";
import { splitRecords } from "./splitRecords.js";
import { toTable, type OpenTable } from "./Table.js";

/** Records take several times the memory of their text, so those of a longer one are not kept. */
const longestKept = 16_000_000;

/** Text copied from a chat or a wiki comes inside a Markdown code fence. */
function withoutFence(text: string): string {
  const [opening] = /^```\w*\r?\n/.exec(text) ?? [];
  const closed = opening === undefined ? "" : text.trimEnd();
  return closed.endsWith("\n```") ? closed.slice(opening?.length, -3) : text;
}

export const openCsv: OpenTable = async (content, context, pacer, opening = {}) => {
  const { countMatches = () => 0, isPreview = false } = opening;
  const { texts, options } = context;
  const { headerRow } = options;
  const decoded = await decode(content, context, pacer);
  const whole = withoutFence(decoded.text);
  const [sepLine = "", declared] = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(sepLine.length);

  const given = { delimiter: options.delimiter ?? declared, headerRow };
  const dialect = findDialect(text, given, countMatches);
  if (!dialect && headerRow) throw new CsvError(texts.emptyHeader(headerRow), "headerRow");
  if (!dialect) throw new CsvError(texts.fileEmpty);
  const { delimiter, start } = dialect;
  if (start.header?.hasBrokenQuotes) throw new CsvError(texts.brokenHeader(start.row));

  const kept: Stretch[] = [];
  const keeps = isPreview || text.length <= longestKept;
  let count = 0;
  for (const stretch of keeps ? splitRecords(text, delimiter) : []) {
    kept.push(stretch);
    count += stretch.records.length;
    if (isPreview && count > start.row + sampleRows) break;
    if (pacer.isDue) await pacer.rest(0);
  }
  const stretches = (): Iterable<Stretch> => (keeps ? kept : splitRecords(text, delimiter));
  const format = { ...(decoded.encoding && { encoding: decoded.encoding }), delimiter };
  const isWhole = !isPreview || kept.at(-1)?.share === 1;
  return toTable({ format, start, stretches }, context, pacer, isWhole);
};
