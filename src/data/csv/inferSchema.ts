import { isList } from "../../base/objects.js";
import type { FieldConfig, SchemaConfig } from "../../schema/sources/config/format.js";
import { distinctHeaders } from "./file/distinctHeaders.js";
import { openCsv } from "./file/openCsv.js";
import { CellTypes } from "./infer/CellTypes.js";
import { inferFields } from "./infer/inferValues.js";
import { csvContext, type CsvReadOptions, type CsvSource } from "./options.js";
import { Pacer } from "./Pacer.js";

async function inferFromCsv(source: CsvSource, options: CsvReadOptions): Promise<FieldConfig[]> {
  const context = csvContext(options);
  const pacer = new Pacer(options);
  pacer.begin(0.4);
  const { headers, records } = await openCsv(source, context, pacer);
  // A row that does not fit the header has its cells in the wrong columns.
  const sound = records.filter(
    ({ cells, hasBrokenQuotes }) => !hasBrokenQuotes && !cells.slice(headers.length).some(Boolean),
  );
  const columns = headers.map((header) => new CellTypes(header, context));
  pacer.begin(0.6);
  for (const [index, { cells }] of sound.entries()) {
    columns.forEach((column, position) => column.see(cells[position] ?? ""));
    if (pacer.isDue) await pacer.rest(index / sound.length);
  }

  const fields: FieldConfig[] = [];
  for (const [position, name] of distinctHeaders(headers).entries()) {
    const column = columns[position];
    const isBlank = headers[position] === "" && sound.every(({ cells }) => !cells[position]);
    if (column && !isBlank) fields.push({ name, ...(await column.conclude(sound.length)) });
  }
  pacer.finish();
  return fields;
}

function isRowList(source: CsvSource | readonly object[]): source is readonly object[] {
  return isList(source);
}

/**
 * Proposes a field config for some rows, or for a CSV file.
 * @throws {CsvError} for a file that can't be read at all.
 */
export async function inferSchema(
  source: CsvSource | readonly object[],
  options: CsvReadOptions = {},
): Promise<SchemaConfig> {
  if (!isRowList(source)) return { fields: await inferFromCsv(source, options) };
  const stray = source.findIndex((row) => typeof row !== "object" || row === null || isList(row));
  if (stray !== -1) throw new TypeError(`rows[${stray}] is not an object. Each row must be one.`);
  return { fields: await inferFields(source) };
}
