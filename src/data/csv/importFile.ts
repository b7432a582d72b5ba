import type { FieldError, SchemaSource } from "../../schema/model/model.js";
import { CsvError } from "./CsvError.js";
import type { OpenTable } from "./file/Table.js";
import type { FileFormat, OmittedRow } from "./format.js";
import type { CsvSource, FromCsvOptions } from "./options.js";
import { Pacer } from "./Pacer.js";
import { planImport, type ImportPlan } from "./planImport.js";
import { readRow, type CsvRowError } from "./readRow.js";
import type { Leaf } from "../records/leaves.js";

/** What was read from a file: its valid rows, and all that was wrong or left out. */
export interface CsvImport {
  /** The rows that are valid. */
  rows: Record<string, unknown>[];
  /** Where in the file each of `rows` stands. */
  rowNumbers: number[];
  /** What is wrong, by row and column. */
  errors: CsvRowError[];
  /** The rows that have errors, as they were written. */
  rejected: { row: number; cells: string[] }[];
  /** The rows that are no data, such as a title or a total. */
  omitted: OmittedRow[];
  /** What the reader decided. */
  format: FileFormat;
  /** The file's headings, in order. */
  headers: string[];
  /** The headings of the columns that went to no field. */
  ignored: string[];
}

function nothingRead(): CsvImport {
  return {
    rows: [],
    rowNumbers: [],
    errors: [],
    rejected: [],
    omitted: [],
    format: { headerRow: 0 },
    headers: [],
    ignored: [],
  };
}

/** For a caller that finishes each row itself, as the admin does when it links and updates records. */
export interface ImportHooks {
  /** Gives the leaf to read a column as. */
  readAs?: (leaf: Leaf) => Leaf;
  /** Whether a schema's error is left for the caller to find. */
  defers?: (error: FieldError) => boolean;
  /** Given the cells of each row that is read. */
  onRow?: (cells: readonly string[]) => void;
}

async function readRows(
  plan: ImportPlan,
  pacer: Pacer,
  { readAs, defers, onRow }: ImportHooks,
): Promise<CsvImport> {
  const columns = plan.rows.columns.map((column) => ({
    ...column,
    leaf: readAs?.(column.leaf) ?? column.leaf,
  }));
  const rowPlan = { ...plan.rows, columns, defers };
  const { table, format, ignored } = plan;
  const { headers, omitted } = table;
  const result = { ...nothingRead(), omitted, format, headers, ignored };
  pacer.begin(0.65);
  let done = 0;
  for (const { records, share } of table.stretches()) {
    for (const [index, record] of records.entries()) {
      const { row, errors } = await readRow(record, rowPlan);
      if (errors.length === 0) {
        onRow?.(record.cells);
        result.rows.push(row);
        result.rowNumbers.push(record.row);
      } else {
        result.errors.push(...errors);
        result.rejected.push({ row: record.row, cells: record.cells });
      }
      if (pacer.isDue) await pacer.rest(done + ((share - done) * index) / records.length);
    }
    done = share;
  }
  pacer.finish();
  return result;
}

/** Reads a file that `open` turns into a table. One that can't be read gives one error, in row 0. */
export async function importFile(
  open: OpenTable,
  schema: SchemaSource,
  source: CsvSource,
  options: FromCsvOptions,
  hooks: ImportHooks = {},
): Promise<CsvImport> {
  const pacer = new Pacer(options);
  try {
    return await readRows(await planImport(open, schema, source, options, pacer), pacer, hooks);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const { message, option } = error;
    const errors = [{ row: 0, column: "", name: "", message, ...(option && { option }) }];
    return { ...nothingRead(), errors };
  }
}
