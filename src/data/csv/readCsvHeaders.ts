import { compile } from "../../schema/compile.js";
import type { SchemaSource } from "../../schema/model/model.js";
import { openCsv } from "./file/openCsv.js";
import { HeaderMatcher } from "./matchHeaders.js";
import { csvContext, type CsvReadOptions, type CsvSource } from "./options.js";
import { Pacer } from "./Pacer.js";

export interface CsvHeaders {
  headers: string[];
  /** The field that each heading matches. Change it and pass it to `fromCsv` as `columns`. */
  columns: (string | null)[];
  /** The first few rows. */
  sample: string[][];
  /** The fields that a column can go to. */
  fields: { name: string; label: string; required: boolean }[];
}

const sampleRows = 5;

/**
 * Reads the top of a file, so that a user can check how its columns are matched.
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
  const { headers, records } = await openCsv(source, context, new Pacer(options), {
    countMatches: matcher.count,
    limit: sampleRows,
  });
  return {
    headers,
    columns: matcher.match(headers).map((leaf) => leaf?.name ?? null),
    sample: records.slice(0, sampleRows).map(({ cells }) => cells),
    fields: matcher.leaves.map(({ name, fields }, at) => ({
      name,
      label: matcher.labels[at] ?? name,
      required: fields.every((field) => field.required),
    })),
  };
}
