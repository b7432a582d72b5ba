import {
  CsvError,
  fromCsv,
  fromXlsx,
  inferSchema,
  type CsvImport,
  type CsvReadOptions,
  type CsvRowError,
} from "formtable/data";
import { openDatasets, type OpenedFile } from "./dataset.js";

/** What the user has said about how a CSV file, or one sheet, is written. */
export type Answers = Pick<
  CsvReadOptions,
  "encoding" | "delimiter" | "headerRow" | "dateOrder" | "decimal" | "firstYear" | "keepTotals"
>;

/** A CSV file or one sheet, as it reads with some answers. */
export interface TableReading extends Pick<CsvImport, "rows" | "rejected" | "omitted" | "errors"> {
  /** Undefined for a CSV file. */
  sheet: string | undefined;
  answers: Answers;
  config: object;
  format: Partial<CsvImport["format"]>;
}

export async function isWorkbook(file: Blob): Promise<boolean> {
  const start = new Uint8Array(await file.slice(0, 4).arrayBuffer()).join();
  return start === "80,75,3,4" || start === "208,207,17,224";
}

/** @throws for a file that no answer would make readable. */
export async function readTable(
  file: Blob,
  sheet: string | undefined,
  answers: Answers,
): Promise<TableReading> {
  const options = { ...answers, sheet };
  const read = (await isWorkbook(file)) ? fromXlsx : fromCsv;
  try {
    const config = await inferSchema(file, options);
    const result = await read(config, file, options);
    return { ...result, sheet: result.format.sheet, answers, config };
  } catch (error) {
    const isAnswered = Object.values(answers).some((answer) => answer !== undefined);
    if (!(error instanceof CsvError) || !(error.option || isAnswered)) throw error;
    const { message, option } = error;
    const errors = [{ row: 0, column: "", name: "", message, option }];
    const nothing = { rows: [], rejected: [], omitted: [], config: { fields: [] }, format: {} };
    return { ...nothing, sheet, answers, errors };
  }
}

/** A CSV file's one table, or each sheet of a workbook. */
export async function readTables(file: Blob): Promise<TableReading[]> {
  const first = await readTable(file, undefined, {});
  const tables: TableReading[] = [];
  for (const sheet of first.format.sheets ?? [undefined]) {
    tables.push(sheet === first.sheet ? first : await readTable(file, sheet, {}));
  }
  return tables;
}

export interface LeftOutRow {
  row: number;
  reason: string;
}

const reasons = {
  title: "A title",
  header: "Another row of headings",
  total: "A total",
  note: "A note",
};

const describeError = ({ column, message }: CsvRowError): string =>
  column === "" ? message : `${column}: ${message}`;

/** Each row that holds anything and is not opened, with the reason. */
export function leftOutRows({ errors, omitted }: TableReading): LeftOutRow[] {
  const byRow = new Map<number, string>();
  for (const error of errors) if (!byRow.has(error.row)) byRow.set(error.row, describeError(error));
  for (const { row, reason, cells } of omitted) {
    if (reason === "empty") continue;
    byRow.set(row, `${reasons[reason]}: ${cells.filter(Boolean).join(" · ").slice(0, 120)}`);
  }
  return Array.from(byRow, ([row, reason]) => ({ row, reason })).sort((a, b) => a.row - b.row);
}

/** Whether anything was left out or guessed, which the user should see before it is opened. */
export function isInDoubt(table: TableReading): boolean {
  const { encoding = "UTF", headerRow } = table.format;
  return !encoding.startsWith("UTF") || headerRow === 0 || leftOutRows(table).length > 0;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function openTables(file: string, tables: readonly TableReading[]): OpenedFile {
  const datasets = tables.map(({ sheet = file, config, rows }) => ({ name: sheet, config, rows }));
  const hasRows = datasets.some(({ rows }) => rows.length > 0);
  const opened = openDatasets(file, hasRows ? datasets : []);
  const rejected = tables.reduce((sum, table) => sum + table.rejected.length, 0);
  if (rejected === 0) return opened;
  return { ...opened, remark: `Left out ${countOf(rejected, "row")} with errors.` };
}
