import type { SchemaSource } from "../../schema/model/model.js";
import { finish } from "../engine/work.js";
import { writeCell } from "./cells/writeCell.js";
import { Pacer } from "./Pacer.js";
import {
  planExport,
  planExportInSlices,
  type ExportOptions,
  type ExportPlan,
  type PaceOptions,
} from "./planExport.js";
import { byteOrderMark, joinCsv } from "./writeCsv.js";

/** The options of `toCsv` and `toCsvBlob`. */
export interface ToCsvOptions extends ExportOptions {
  /** What stands between cells, such as ";" for a German spreadsheet. @default "," */
  delimiter?: string;
  /** The mark before decimals. @default "." */
  decimal?: "." | ",";
}

const batchRows = 500;

/** The file's text in pieces, each with the share that is done after it. */
function* writePieces({
  columns,
  rows,
  context,
}: ExportPlan): Generator<{ text: string; share: number }> {
  const { delimiter } = context;
  const header = columns.map(({ heading }) => heading);
  yield { text: byteOrderMark + joinCsv([header], delimiter), share: 0 };
  for (let start = 0; start < rows.length; start += batchRows) {
    const batch = rows.slice(start, start + batchRows);
    const cells = batch.map((row) =>
      columns.map(({ read, node }) => writeCell(read(row), node, context)),
    );
    yield { text: joinCsv(cells, delimiter), share: (start + batch.length) / rows.length };
  }
}

/** Writes rows as the text of a CSV file, which `fromCsv` reads back to the same values. */
export function toCsv(
  schema: SchemaSource,
  rows: readonly object[],
  options: ToCsvOptions = {},
): string {
  const plan = finish(planExport(schema, rows, options));
  return Array.from(writePieces(plan), ({ text }) => text).join("");
}

/** `toCsv` as a file. It is written in short turns, so that the page stays alive. */
export async function toCsvBlob(
  schema: SchemaSource,
  rows: readonly object[],
  options: ToCsvOptions & PaceOptions = {},
): Promise<Blob> {
  const plan = await planExportInSlices(schema, rows, options);
  const pacer = new Pacer(options);
  const parts: Blob[] = [];
  const texts: string[] = [];
  pacer.begin(1);
  for (const { text, share } of writePieces(plan)) {
    texts.push(text);
    if (!pacer.isDue) continue;
    // Making a Blob copies text but not other Blobs, so the end is no long task.
    parts.push(new Blob(texts.splice(0)));
    await pacer.rest(share);
  }
  pacer.finish();
  return new Blob([...parts, ...texts], { type: "text/csv;charset=utf-8" });
}
