import { dataMessages, type DataMessages } from "../../i18n/en/data.js";
import type { FieldTypeOptions, ValidateOptions } from "../../schema/model/model.js";
import { typeContext } from "../../schema/types/context.js";
import type { ParseContext } from "../../schema/types/TypeDefinition.js";
import { parseDate } from "../../values/parseDate.js";
import { parseNumber } from "../../values/parseNumber.js";

/** A file, its bytes, or its text. */
export type CsvSource = Blob | ArrayBuffer | Uint8Array | string;

/** How to read a CSV file or a workbook. Whatever is left out is worked out from the file. */
export interface CsvReadOptions extends ValidateOptions, FieldTypeOptions {
  /** A label that `TextDecoder` knows. @default as the bytes suggest */
  encoding?: string;
  /** What stands between a CSV file's cells. @default a comma, semicolon, tab or bar, as the file shows */
  delimiter?: string;
  /** A workbook's sheet, by name. @default the one whose headings match best, or else the first */
  sheet?: string;
  /** As a spreadsheet numbers it, or 0 for a file with no header. @default as the file shows */
  headerRow?: number;
  /** Reads totals, and notes under the table, as rows. @default false */
  keepTotals?: boolean;
  /** Whether `03/04/2027` starts with the day or the month. @default as its column shows */
  dateOrder?: "dmy" | "mdy";
  /** The mark before decimals. @default as the file's numbers show */
  decimal?: "." | ",";
  /** The earliest year that two digits can stand for: with 1950, `49` is 2049. @default none are read */
  firstYear?: number;
  /** Aborting it rejects the promise. */
  signal?: AbortSignal;
  /** Called now and then with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** The options of `fromCsv`. */
export interface FromCsvOptions extends CsvReadOptions {
  /** The field of each column, by position, with null to skip one. @default matched by heading */
  columns?: readonly (string | null)[];
}

/** An option that would settle an error. */
export type CsvOptionName =
  | "dateOrder"
  | "decimal"
  | "firstYear"
  | "encoding"
  | "columns"
  | "headerRow"
  | "sheet";

export interface CsvContext extends ParseContext {
  options: CsvReadOptions;
  texts: DataMessages;
  /** For text in the schema's own language. */
  untranslated: ParseContext;
}

function checkChoice(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (value === undefined || allowed.includes(value)) return;
  const choices = allowed.map((one) => JSON.stringify(one)).join(" or ");
  throw new Error(`${name} must be ${choices}, not ${JSON.stringify(value)}.`);
}

export function checkDelimiter(delimiter: string | undefined): void {
  if (delimiter === undefined || /^[^"\r\n]$/.test(delimiter)) return;
  throw new Error(
    `delimiter must be one character other than a quotation mark or a line break, not ${JSON.stringify(delimiter)}.`,
  );
}

export function csvContext(options: CsvReadOptions): CsvContext {
  checkChoice("dateOrder", options.dateOrder, ["dmy", "mdy"]);
  checkChoice("decimal", options.decimal, [".", ","]);
  checkDelimiter(options.delimiter);
  const { headerRow = 0 } = options;
  if (!Number.isInteger(headerRow) || headerRow < 0) {
    throw new Error(`headerRow must be a whole number from 0, not ${JSON.stringify(headerRow)}.`);
  }
  const parsing = { ...typeContext(options), parseDate, parseNumber };
  return {
    ...parsing,
    optionReaders: new Map(),
    untranslated: { ...parsing, translate: (label) => label, optionReaders: new Map() },
    options,
    texts: { ...dataMessages, ...options.messages?.data },
  };
}
