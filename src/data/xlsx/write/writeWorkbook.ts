import { strToU8, Zip, ZipDeflate } from "fflate";
import { cached } from "../../../base/cache.js";
import { CsvError } from "../../csv/CsvError.js";
import type { Pacer } from "../../csv/Pacer.js";
import type { ExportPlan } from "../../csv/planExport.js";
import {
  escapeText,
  sheetEnd,
  sheetPath,
  sheetStart,
  smallParts,
  styleIds,
  workbookMediaType,
} from "./parts.js";
import { cellWriter, type SheetCell } from "./sheetCells.js";

// Excel's own limits.
const mostRows = 1_048_575;
const mostColumns = 16_384;
const longestText = 32_767;

const batchRows = 200;
const widths = { least: 8, most: 60, padding: 2 };

function columnName(position: number): string {
  const letter = String.fromCharCode(65 + (position % 26));
  return position < 26 ? letter : columnName(Math.floor(position / 26) - 1) + letter;
}

/** In characters. East Asian ones are twice as wide. */
function widthOf(cell: SheetCell): number {
  if (typeof cell !== "string") return typeof cell === "object" ? cell.length : 0;
  const shown = cell.slice(0, widths.most);
  return shown.length + (shown.match(/[\u2e80-\ud7af\uff00-\uff60]/g)?.length ?? 0);
}

/** Turns rows into XML, and notes the formats and widths that they need. */
class RowWriter {
  readonly formats = new Map<string, number>();
  readonly longest: number[];
  readonly #names: string[];
  #row = 0;

  constructor(columnCount: number) {
    this.#names = Array.from({ length: columnCount }, (_, position) => columnName(position));
    this.longest = this.#names.map(() => 0);
  }

  get lastCell(): string {
    return `${this.#names.at(-1) ?? "A"}${this.#row}`;
  }

  #content(cell: NonNullable<SheetCell>): string {
    if (typeof cell === "boolean") return `t="b"><v>${Number(cell)}</v>`;
    if (typeof cell === "object") {
      const { formats } = this;
      const style = cached(formats, cell.format, () => styleIds.firstFormat + formats.size);
      return `s="${style}"><v>${cell.value}</v>`;
    }
    const bodyStyle = cell.includes("\n") ? styleIds.lines : styleIds.text;
    const style = this.#row === 1 ? styleIds.heading : bodyStyle;
    return `s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(cell)}</t></is>`;
  }

  write(cells: readonly SheetCell[]): string {
    const row = ++this.#row;
    const written = cells.map((cell, position) => {
      if (cell === undefined) return "";
      this.longest[position] = Math.max(this.longest[position] ?? 0, widthOf(cell));
      return `<c r="${this.#names[position]}${row}" ${this.#content(cell)}</c>`;
    });
    return `<row r="${row}">${written.join("")}</row>`;
  }
}

function checkedWriters({ columns, context }: ExportPlan): ((row: object) => SheetCell)[] {
  const { texts } = context;
  return columns.map(({ heading, node, read }) => {
    const write = cellWriter(node, context);
    return (row) => {
      const cell = write(read(row));
      if (typeof cell !== "string" || cell.length <= longestText) return cell;
      throw new CsvError(texts.unwritable(heading, texts.textTooLong(longestText)));
    };
  });
}

async function pack(parts: Record<string, readonly Uint8Array[]>, pacer: Pacer): Promise<Blob> {
  const packed: BlobPart[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(bytes);
  });
  for (const [path, pieces] of Object.entries(parts)) {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    for (const [at, piece] of pieces.entries()) {
      file.push(piece, at === pieces.length - 1);
      if (pacer.isDue) await pacer.rest(at / pieces.length);
    }
  }
  zip.end();
  return new Blob(packed, { type: workbookMediaType });
}

export async function writeWorkbook(plan: ExportPlan, name: string, pacer: Pacer): Promise<Blob> {
  const { columns, rows, context } = plan;
  if (rows.length > mostRows || columns.length > mostColumns) {
    throw new CsvError(context.texts.tooManyForSheet(mostRows, mostColumns));
  }
  const writers = checkedWriters(plan);
  const writer = new RowWriter(columns.length);
  const body = [strToU8(writer.write(columns.map(({ heading }) => heading)))];
  pacer.begin(0.6);
  for (let start = 0; start < rows.length; start += batchRows) {
    const batch = rows.slice(start, start + batchRows);
    const lines = batch.map((row) => writer.write(writers.map((write) => write(row))));
    body.push(strToU8(lines.join("")));
    if (pacer.isDue) await pacer.rest(start / rows.length);
  }

  const fitted = writer.longest.map(
    (length) => Math.min(Math.max(length, widths.least), widths.most) + widths.padding,
  );
  const small = smallParts(name, [...writer.formats.keys()]);
  const parts = Object.fromEntries(
    Object.entries(small).map(([path, xml]) => [path, [strToU8(xml)]]),
  );
  const sheet = [strToU8(sheetStart(fitted, writer.lastCell)), ...body, strToU8(sheetEnd)];
  pacer.begin(0.4);
  const file = await pack({ ...parts, [sheetPath]: sheet }, pacer);
  pacer.finish();
  return file;
}
