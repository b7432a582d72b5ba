import { CsvError, fromCsv, inferSchema, type CsvReadOptions } from "formtable/data";
import { dialectOf } from "formtable/migrate";
import { toEditorText, type Format } from "../sources/formats.js";
import { parseSource } from "../sources/parse.js";
import { printJson } from "../sources/printJson.js";
import { isObject, valueAt } from "../sources/values.js";
import type { DataFile } from "../storage/work.js";

export interface OpenedFile {
  format: Format;
  text: string;
  data?: DataFile;
  /** What was left out, and why. */
  remark?: string;
}

export type Answers = Pick<CsvReadOptions, "dateOrder" | "decimal" | "firstYear" | "encoding">;

/** Something that a CSV file leaves open, and that the user must settle. */
export class OpenQuestion extends Error {
  readonly option: keyof Answers;

  constructor(option: keyof Answers, message: string) {
    super(message);
    this.option = option;
  }
}

const maxMegabytes = 50;
const schemaSigns = ["$schema", "$ref", "$defs", "properties", "allOf", "anyOf", "oneOf"];

function decode(bytes: Uint8Array): string {
  const marks: Record<string, string> = { "255,254": "utf-16le", "254,255": "utf-16be" };
  const encoding = marks[bytes.slice(0, 2).join()] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0"))
    throw new Error("It isn’t text. Open a CSV, JSON, YAML or TypeScript file.");
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new Error(`Line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
  return toEditorText(text);
}

/** "id", unless the rows use that key for something that doesn't tell them apart. */
function identifierOf(rows: readonly object[]): string {
  const ids = rows.map((row) => valueAt(row, ["id"]));
  if (ids.every((id) => id === undefined)) return "id";
  const areIds = ids.every((id) => typeof id === "number" || (typeof id === "string" && id !== ""));
  return areIds && new Set(ids.map(String)).size === ids.length ? "id" : "_row";
}

function withRows(file: string, config: object, rows: object[]): OpenedFile {
  if (rows.length === 0) throw new Error("It has no rows.");
  const words = file.replace(/\.\w+$/, "").replaceAll(/[-_]+/g, " ");
  const title = words.charAt(0).toUpperCase() + words.slice(1);
  return {
    format: "config",
    text: `${printJson({ title, ...config })}\n`,
    data: { version: 1, file, identifier: identifierOf(rows), rows },
  };
}

async function readCsv(file: File, answers: Answers): Promise<OpenedFile> {
  const config = await inferSchema(file, answers).catch((error: unknown) => {
    const isEncoding = error instanceof CsvError && error.option === "encoding";
    throw isEncoding ? new OpenQuestion("encoding", error.message) : error;
  });
  const { rows, errors, rejected } = await fromCsv(config, file, answers);
  for (const { option, row, column, message } of errors) {
    if (
      option &&
      option !== "columns" &&
      option !== "sheet" &&
      option !== "headerRow" &&
      answers[option] === undefined
    )
      throw new OpenQuestion(option, `Row ${row}, ${column}: ${message}`);
  }
  const [first] = errors;
  if (!first) return withRows(file.name, config, rows);
  if (rows.length === 0) throw new Error(first.message);
  const count = rejected.length === 1 ? "1 row was" : `${rejected.length} rows were`;
  const remark = `${count} left out. Row ${first.row}: ${first.message}`;
  return { ...withRows(file.name, config, rows), remark };
}

function schemaFormatOf(value: unknown): Format | undefined {
  if (!isObject(value)) return undefined;
  if ("openapi" in value || "swagger" in value) return "openapi";
  if (dialectOf(value)) return "uiSchema";
  if (Array.isArray(value.fields) && !("properties" in value)) return "config";
  const isTyped = value.type === "object" || value.type === "array";
  return isTyped || schemaSigns.some((key) => key in value) ? "jsonSchema" : undefined;
}

/** A list, the longest list of objects in an envelope such as `{ "data": [ … ] }`, or one record. */
function rowsIn(value: unknown): object[] {
  if (Array.isArray(value)) return value;
  if (!isObject(value)) throw new Error("It holds neither a schema nor a list of records.");
  const lists = Object.values(value).filter(
    (member): member is object[] =>
      Array.isArray(member) && member.length > 0 && member.every(isObject),
  );
  return lists.toSorted((a, b) => b.length - a.length)[0] ?? [value];
}

/** Works out whether a file is a schema, a UI schema or data. For data, a schema is inferred. */
export async function readFile(file: File, answers: Answers = {}): Promise<OpenedFile> {
  if (file.size === 0) throw new Error("It is empty.");
  if (file.size > maxMegabytes * 1e6) throw new Error(`It is larger than ${maxMegabytes} MB.`);
  if (/\.(csv|tsv|txt)$/i.test(file.name)) return readCsv(file, answers);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (/\.[cm]?[jt]s$/i.test(file.name)) return { format: "zod", text };

  const parsed = parseSource(text);
  if (parsed.problem) {
    const line = text.slice(0, parsed.problem.from).split("\n").length;
    throw new Error(`Line ${line}: ${parsed.problem.message}`);
  }
  const format = schemaFormatOf(parsed.value);
  if (format) return { format, text };
  const rows = rowsIn(parsed.value);
  return withRows(file.name, await inferSchema(rows), rows);
}
