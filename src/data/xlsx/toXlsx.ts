import { Loader } from "../../base/Loader.js";
import type { SchemaSource } from "../../schema/model/model.js";
import { Pacer } from "../csv/Pacer.js";
import { planExportInSlices, type ExportOptions, type PaceOptions } from "../csv/planExport.js";

/** The options of `toXlsx`. */
export interface ToXlsxOptions extends ExportOptions, PaceOptions {
  /** The sheet's name. What Excel doesn't allow in one is left out. @default "Sheet1" */
  sheet?: string;
}

const writerLoader = new Loader(() => import("./write/writeWorkbook.js"));

/**
 * Writes rows as an Excel workbook with typed cells, which `fromXlsx` reads back.
 * @throws {CsvError} for more rows, or a longer text, than a sheet can hold.
 */
export async function toXlsx(
  schema: SchemaSource,
  rows: readonly object[],
  options: ToXlsxOptions = {},
): Promise<Blob> {
  const plan = await planExportInSlices(schema, rows, options);
  const { writeWorkbook } = await writerLoader.load();
  return writeWorkbook(plan, options.sheet ?? "", new Pacer(options));
}
