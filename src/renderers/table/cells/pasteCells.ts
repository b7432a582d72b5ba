import { isEqual } from "../../../base/equality.js";
import type { TableMessages } from "../../../i18n/en/table.js";
import type { SchemaTableScope } from "../schema/context.js";
import { isOpen } from "../schema/isOpen.js";
import { validateAndSave } from "../schema/saveCell.js";
import type { SchemaColumn } from "../schema/useTableColumns.js";
import { paramsOf } from "../schema/useValueLabels.js";
import { copiedText } from "./copiedText.js";
import { cornersOf, type CellRange } from "./range.js";
import { readPasted } from "./readPasted.js";
import type { Sheet } from "./Sheet.js";

export interface PastedCell<Row extends object> {
  row: Row;
  column: SchemaColumn<Row>;
  text: string;
}

export interface RefusedCell<Row extends object> extends PastedCell<Row> {
  errors: readonly string[];
}

export interface PastePlan<Row extends object> {
  /** Row by row. */
  cells: PastedCell<Row>[][];
  /** How many fall past the last row or column. */
  outside: number;
}

/** The rows from a line down, up to the first that a server has yet to send. */
function rowsFrom<Row extends object>(sheet: Sheet<Row>, line: number, count: number): Row[] {
  const rows: Row[] = [];
  for (let from = line; from < sheet.lines && rows.length < count; from += count) {
    for (const row of sheet.rowsBetween(from, from + count - 1)) {
      if (row === undefined) return rows.slice(0, count);
      if (row !== null) rows.push(row);
    }
  }
  return rows.slice(0, count);
}

/** One value fills the range. A block starts at the range's first cell, and keeps its own size. */
export function planPaste<Row extends object>(
  block: readonly (readonly string[])[],
  range: CellRange,
  sheet: Sheet<Row>,
  columns: readonly SchemaColumn<Row>[],
): PastePlan<Row> {
  const [first, last] = cornersOf(range);
  const texts = block.flat();
  const isFill = texts.length === 1;
  const rows = isFill
    ? sheet.rowsBetween(first.line, last.line).flatMap((row) => (row ? [row] : []))
    : rowsFrom(sheet, first.line, block.length);
  const targets = sheet
    .columnsBetween(first.track, isFill ? last.track : sheet.tracks)
    .flatMap(({ key }) => columns.find((column) => column.key === key) ?? []);

  const cells = rows.map((row, down) =>
    targets.flatMap((column, across) => {
      const text = isFill ? texts[0] : block[down]?.[across];
      return text === undefined ? [] : { row, column, text };
    }),
  );
  return { cells, outside: Math.max(texts.length - cells.flat().length, 0) };
}

/** Gives the errors, or undefined once the cell holds the text. */
async function pasteCell<Row extends object>(
  { row, column, text }: PastedCell<Row>,
  scope: SchemaTableScope,
  messages: TableMessages,
): Promise<string[] | undefined> {
  const { field } = column;
  const { context, labels } = scope;
  // A cell's own text may say less than its value, as with a moment's milliseconds.
  const holdsText = (held: Row): boolean =>
    copiedText(column, field, held, { ...context, labels }) === text;
  const cell = column.edit?.(row);
  if (!cell) return !column.isMasked(row) && holdsText(row) ? undefined : [messages.cellLocked];

  return cell.saves.run(cell.id, row, async (latest) => {
    if (holdsText(latest)) return undefined;
    if (!field.scalar || !isOpen(field, latest, context.timezone)) return [messages.cellLocked];
    const parsed = await readPasted(text, field.scalar, paramsOf(field, latest), scope);
    if (!parsed.ok) return [parsed.message];
    if (isEqual(parsed.value, field.read(latest))) return undefined;
    return validateAndSave({ ...cell, row: latest }, parsed.value, scope);
  });
}

/** Saves each cell as if it had been typed, and gives those that were refused. */
export async function pasteCells<Row extends object>(
  { cells }: PastePlan<Row>,
  scope: SchemaTableScope,
  messages: TableMessages,
): Promise<RefusedCell<Row>[]> {
  async function refusalOf(cell: PastedCell<Row>): Promise<RefusedCell<Row>[]> {
    const errors = await pasteCell(cell, scope, messages).catch((error: unknown) =>
      error instanceof Error && error.message !== "" ? [error.message] : [],
    );
    return errors ? [{ ...cell, errors: errors.length > 0 ? errors : [messages.saveFailed] }] : [];
  }

  const refused: RefusedCell<Row>[] = [];
  // A row's cells join its queue together, so that each is saved on top of the last.
  for (const row of cells) refused.push(...(await Promise.all(row.map(refusalOf))).flat());
  return refused;
}
