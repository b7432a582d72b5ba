import { isList } from "../../base/objects.js";
import type { FieldConfig, SchemaConfig } from "../../schema/sources/config/format.js";
import { contentOf } from "./file/bytes.js";
import { distinctHeaders } from "./file/distinctHeaders.js";
import { openFile } from "./file/openFile.js";
import { extentOf } from "./file/records.js";
import { eachRecord } from "./file/Table.js";
import { CellTypes } from "./infer/CellTypes.js";
import { inferFields } from "./infer/inferValues.js";
import { csvContext, type CsvReadOptions, type CsvSource } from "./options.js";
import { Pacer } from "./Pacer.js";

async function inferFromFile(source: CsvSource, options: CsvReadOptions): Promise<FieldConfig[]> {
  const context = csvContext(options);
  const pacer = new Pacer(options);
  pacer.begin(0.4);
  const table = await openFile(await contentOf(source, context), context, pacer);
  const { headers } = table;
  const columns = headers.map((header) => new CellTypes(header, context));
  pacer.begin(0.6);
  await eachRecord(table, pacer, (record) => {
    // A row that does not fit the header has its cells in the wrong columns.
    if (record.hasBrokenQuotes || record.otherHeader || extentOf(record) > headers.length) return;
    columns.forEach((column, at) => column.see(record.cells[at] ?? "", record.types?.[at]));
  });

  const fields: FieldConfig[] = [];
  for (const [position, name] of distinctHeaders(headers).entries()) {
    const column = columns[position];
    if (!column || (headers[position] === "" && column.isBlank)) continue;
    fields.push({ name, ...(await column.conclude()) });
  }
  pacer.finish();
  return fields;
}

function isRowList(source: CsvSource | readonly object[]): source is readonly object[] {
  return isList(source);
}

/**
 * Proposes a field config for some rows, a CSV file or a workbook's sheet.
 * @throws {CsvError} for a file that can't be read at all.
 */
export async function inferSchema(
  source: CsvSource | readonly object[],
  options: CsvReadOptions = {},
): Promise<SchemaConfig> {
  if (!isRowList(source)) return { fields: await inferFromFile(source, options) };
  const stray = source.findIndex((row) => typeof row !== "object" || row === null || isList(row));
  if (stray !== -1) throw new TypeError(`rows[${stray}] is not an object. Each row must be one.`);
  return { fields: await inferFields(source) };
}
