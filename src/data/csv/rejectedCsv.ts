import { isEqual } from "../../base/equality.js";
import type { SchemaSource } from "../../schema/model/model.js";
import { labelLeaves } from "../records/leaves.js";
import { readCell } from "./cells/readCell.js";
import type { ColumnContext } from "./cells/readScalar.js";
import { writeCell } from "./cells/writeCell.js";
import { openFile } from "./file/openFile.js";
import type { FileRecord } from "./file/records.js";
import { eachRecord } from "./file/Table.js";
import type { CsvReadOptions, CsvSource, FromCsvOptions } from "./options.js";
import { Pacer } from "./Pacer.js";
import { planImport } from "./planImport.js";
import type { MatchedColumn } from "./readRow.js";
import { byteOrderMark, joinCsv, type CsvCell } from "./writeCsv.js";

/** A cell that these read alike depends neither on the rest of its file nor on a setting. */
const opposites: readonly CsvReadOptions[] = [
  { decimal: ".", dateOrder: "dmy", firstYear: 1900 },
  { decimal: ",", dateOrder: "mdy", firstYear: 2000 },
];

/** A cell such as "1.250" or "03/04/27" in a spelling that allows only the reading that it had. */
function settled({ cells, types }: FileRecord, column: MatchedColumn): CsvCell {
  const { position, leaf, context, numberContext } = column;
  const text = cells[position] ?? "";
  const reading = readCell(text, leaf.node, types?.[position] ? numberContext : context);
  if (!reading.ok) return undefined;
  const dependsOnFile = opposites.some((options) => {
    const other = readCell(text, leaf.node, { ...context, options });
    return other.ok && !isEqual(other.value, reading.value);
  });
  if (!dependsOnFile) return undefined;
  const decimal = context.options.decimal ?? context.conventions.decimal;
  // With any delimiter but a comma, three decimals are written as four.
  const writing: ColumnContext = { ...context, delimiter: ";", options: { decimal } };
  return writeCell(reading.value, leaf.node, writing);
}

function restate(record: FileRecord, columns: readonly MatchedColumn[]): CsvCell[] {
  return record.cells.map((text, position) => {
    if (text === "") return record.emptyTexts?.includes(position) ? "" : undefined;
    const column = columns.find((one) => one.position === position);
    const asWritten = /^-\d[\d.,]*$/.test(text) ? { number: text } : text;
    return (column && settled(record, column)) ?? asWritten;
  });
}

/**
 * Some rows of a CSV file or a workbook, each with its error, to be mended and imported again.
 * What was read from them reads the same without the other rows.
 */
export async function rejectedCsv(
  schema: SchemaSource,
  source: CsvSource,
  errorsByRow: ReadonlyMap<number, string>,
  options: FromCsvOptions & { errorHeading: string },
): Promise<string> {
  const pacer = new Pacer(options);
  const { table, rows } = await planImport(openFile, schema, source, options, pacer);
  const { columns, context } = rows;
  const headings = table.headers.map((header, position) => {
    const leaf = columns.find((one) => one.position === position)?.leaf;
    return header || (leaf && labelLeaves([leaf], context.translate)[0]);
  });
  // A file of rejected rows has a column of errors already, which gives way to the new ones.
  const hasErrors = headings[0] === options.errorHeading && columns[0]?.position !== 0;
  const from = hasErrors ? 1 : 0;

  // The error comes first, since an invalid row may have more cells than there are headings.
  const lines: CsvCell[][] = [[options.errorHeading, ...headings.slice(from)]];
  await eachRecord(table, pacer, (record) => {
    const error = errorsByRow.get(record.row);
    if (error !== undefined) lines.push([error, ...restate(record, columns).slice(from)]);
  });
  return byteOrderMark + joinCsv(lines, table.format.delimiter ?? ",");
}
