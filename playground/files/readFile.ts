import { inferSchema } from "formtable/data";
import { dialectOf } from "formtable/migrate";
import { resourcesIn } from "../sources/analyseResources.js";
import { toEditorText, type Format } from "../sources/formats.js";
import { parseSource } from "../sources/parse.js";
import { isObject, valueAt } from "../sources/values.js";
import { openDatasets, withoutExtension, type Dataset, type OpenedFile } from "./dataset.js";
import { findLists } from "./findLists.js";
import { keepDigits } from "./keepDigits.js";
import { isWorkbook, readTables, type TableReading } from "./readTables.js";

/** A file that is ready to open, or the tables of a CSV file or workbook, which the user may check. */
export type FileReading = OpenedFile | { tables: TableReading[] };

const maxMegabytes = 50;
const schemaSigns = ["$schema", "$ref", "$defs", "properties", "allOf", "anyOf", "oneOf"];

function decode(bytes: Uint8Array): string {
  const marks: Record<string, string> = { "255,254": "utf-16le", "254,255": "utf-16be" };
  const encoding = marks[bytes.slice(0, 2).join()] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0"))
    throw new Error("It isn’t text. Open a CSV, Excel, JSON, YAML or TypeScript file.");
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new Error(`Line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
  return toEditorText(text);
}

function schemaFormatOf(value: unknown): Format | undefined {
  if (!isObject(value)) return undefined;
  if ("openapi" in value || "swagger" in value) return "openapi";
  const resources = resourcesIn(value);
  if (resources?.length && resources.every((one) => isObject(valueAt(one, ["schema"]))))
    return "config";
  if (dialectOf(value)) return "uiSchema";
  if (Array.isArray(value.fields) && !("properties" in value)) return "config";
  const isTyped = value.type === "object" || value.type === "array";
  return isTyped || schemaSigns.some((key) => key in value) ? "jsonSchema" : undefined;
}

/** JSON or YAML that was copied from a chat or a wiki, with or without prose around it. */
function fencedCode(text: string): string | undefined {
  return /^```(?:json[cl5]?|ndjson|ya?ml)?[ \t]*\n([^]*?)^```/im.exec(text)?.[1];
}

/** JSON Lines as one list, with each record still on its line. */
function joinJsonLines(text: string): string {
  const lines = text.split("\n").map((line) => line.trim());
  const records = lines.filter(Boolean);
  const areRecords = records.length > 1 && records.every((line) => /^\{.*\}$/.test(line));
  return areRecords ? `[${lines.map((line) => line && `${line},`).join("\n")}]` : text;
}

async function readStructured(name: string, written: string): Promise<OpenedFile> {
  const text = joinJsonLines(written);
  const parsed = parseSource(text);
  if (parsed.problem) {
    const line = text.slice(0, parsed.problem.from).split("\n").length;
    throw new Error(`Line ${line}: ${parsed.problem.message}`);
  }
  const format = schemaFormatOf(parsed.value);
  if (format) return { format, text };

  const { lists, leftOut } = findLists(keepDigits(text, parsed.value), withoutExtension(name));
  const datasets: Dataset[] = [];
  for (const list of lists) {
    if (list.rows.length > 0) datasets.push({ ...list, config: await inferSchema(list.rows) });
  }
  const remark =
    leftOut.length > 0 ? `Left out what holds no rows: ${leftOut.join(", ")}.` : undefined;
  return { ...openDatasets(name, datasets), remark };
}

/** How JSON starts, or YAML with a document marker, a list or a key alone on its line. */
const structuredStart =
  /^(?:\s*(?:#.*|\/\/.*)\n)*\s*(?:\{|\[\s*[{["\]]|\/\*|---|- |[\w$-]+:(?:\n| [^\n]*\n\s*[\w$-]+:\s))/;

/** For a file whose name doesn't say: its JSON or YAML, unless it looks like a table. */
async function structuredText(file: File): Promise<string | undefined> {
  const start = await file.slice(0, 4000).text();
  if (!structuredStart.test(toEditorText(start)) && !/^```/m.test(start)) return undefined;
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  const code = fencedCode(text) ?? text;
  return structuredStart.test(code) ? code : undefined;
}

/** Works out whether a file is a schema, a UI schema or data. For data, a schema is inferred. */
export async function readFile(file: File): Promise<FileReading> {
  const { name, size } = file;
  if (size === 0) throw new Error("It is empty.");
  if (size > maxMegabytes * 1e6) throw new Error(`It is larger than ${maxMegabytes} MB.`);
  if (/\.[ct]sv$/i.test(name) || (await isWorkbook(file)))
    return { tables: await readTables(file) };

  if (!/\.(?:[cm]?[jt]s|json[cl]?|ndjson|ya?ml)$/i.test(name)) {
    const code = await structuredText(file);
    return code === undefined ? { tables: await readTables(file) } : readStructured(name, code);
  }
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (/\.[cm]?[jt]s$/i.test(name)) return { format: "zod", text };
  const isFenced = text.trimStart().startsWith("```");
  return readStructured(name, (isFenced && fencedCode(text)) || text);
}
