import type { SchemaSource } from "../../schema/model/model.js";
import { openCsv } from "./file/openCsv.js";
import { importFile, type CsvImport } from "./importFile.js";
import type { CsvSource, FromCsvOptions } from "./options.js";

/**
 * Reads a CSV file as rows that are typed and validated by a schema. A file that can't be read at
 * all gives one error, whose row is 0.
 */
export function fromCsv(
  schema: SchemaSource,
  source: CsvSource,
  options: FromCsvOptions = {},
): Promise<CsvImport> {
  return importFile(openCsv, schema, source, options);
}
