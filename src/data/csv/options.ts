import { dataMessages, type DataMessages } from "../../i18n/en/data.js";
import type { FieldTypeOptions, ValidateOptions } from "../../schema/model/model.js";
import { typeContext } from "../../schema/types/context.js";
import type { ParseContext } from "../../schema/types/TypeDefinition.js";
import { parseDate } from "../../values/parseDate.js";
import { parseNumber } from "../../values/parseNumber.js";

/** A file, its bytes, or its text. */
export type CsvSource = Blob | ArrayBuffer | Uint8Array | string;

export interface CsvReadOptions extends ValidateOptions, FieldTypeOptions {
  /** A label that `TextDecoder` knows. @default UTF-8, UTF-16 or Windows-1252, as the bytes show */
  encoding?: string;
  /** @default a comma, semicolon, tab or bar, as the file shows */
  delimiter?: string;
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

/** An option that would settle an error. */
export type CsvOptionName = "dateOrder" | "decimal" | "firstYear" | "encoding" | "columns";

export interface CsvContext extends ParseContext {
  options: CsvReadOptions;
  texts: DataMessages;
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
  return {
    ...typeContext(options),
    parseDate,
    parseNumber,
    options,
    texts: { ...dataMessages, ...options.messages?.data },
  };
}
