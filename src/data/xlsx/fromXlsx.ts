import type { SchemaSource } from "../../schema/model/model.js";
import { importFile, type CsvImport } from "../csv/importFile.js";
import type { CsvSource, FromCsvOptions } from "../csv/options.js";
import { openXlsx } from "./openXlsx.js";

/**
 * Reads one sheet of an Excel workbook, as `fromCsv` reads a CSV file. A file that can't be read at
 * all gives one error, whose row is 0.
 */
export function fromXlsx(
  schema: SchemaSource,
  source: Exclude<CsvSource, string>,
  options: Omit<FromCsvOptions, "encoding" | "delimiter"> = {},
): Promise<CsvImport> {
  return importFile(openXlsx, schema, source, options);
}
