import { compile } from "../../schema/compile.js";
import type { SchemaSource } from "../../schema/model/model.js";
import { contentOf } from "./file/bytes.js";
import { openFile } from "./file/openFile.js";
import type { FileFormat } from "./format.js";
import { HeaderMatcher } from "./matchHeaders.js";
import { csvContext, type CsvReadOptions, type CsvSource } from "./options.js";
import { Pacer } from "./Pacer.js";

/** The top of a file, and the field that each of its columns matches. */
export interface CsvHeaders {
  /** The file's headings, in order. */
  headers: string[];
  /** The field that each heading matches. Change it and pass it to `fromCsv` as `columns`. */
  columns: (string | null)[];
  /** The first few rows. */
  sample: string[][];
  /** The fields that a column can go to. */
  fields: { name: string; label: string; required: boolean }[];
  /** What the reader decided. The decimal mark and the date order take the whole file to tell. */
  format: FileFormat;
}

const sampleRows = 5;

/**
 * Reads the top of a CSV file or a workbook, so that a user can check how its columns are matched.
 * @throws {CsvError} for a file that can't be read at all.
 */
export async function readCsvHeaders(
  schema: SchemaSource,
  source: CsvSource,
  options: CsvReadOptions = {},
): Promise<CsvHeaders> {
  const context = csvContext(options);
  const matcher = new HeaderMatcher(
    compile(schema, { fieldTypes: options.fieldTypes }).root,
    context.translate,
  );
  const content = await contentOf(source, context);
  const { headers, format, stretches } = await openFile(content, context, new Pacer(options), {
    countMatches: matcher.count,
    isPreview: true,
  });
  const records = [...stretches()].flatMap((stretch) => stretch.records);
  return {
    headers,
    format,
    columns: matcher.match(headers).map((leaf) => leaf?.name ?? null),
    sample: records.slice(0, sampleRows).map(({ cells }) => cells),
    fields: matcher.leaves.map(({ name, fields }, at) => ({
      name,
      label: matcher.labels[at] ?? name,
      required: fields.every((field) => field.required),
    })),
  };
}
