import { startsWith, valueAt } from "../../../base/path.js";
import { withValue } from "../../../base/withValue.js";
import { labelLeaves, leafNamed } from "../../../data/records/leaves.js";
import { withComputed } from "../../../data/records/withComputed.js";
import type { FieldErrorWithRule } from "../../../schema/model/model.js";
import { validateForUser } from "../../../schema/validation/validateForUser.js";
import type { RowId } from "../rowIds.js";
import type { SchemaTableScope } from "./context.js";
import type { TableField } from "./fieldsToShow.js";
import type { SchemaTableProps } from "./props.js";
import type { RowSaves } from "./RowSaves.js";

export interface EditedCell<Row extends object> {
  field: TableField;
  row: Row;
  id: RowId;
  onSave: NonNullable<SchemaTableProps<Row>["onCellEdit"]>;
  saves: RowSaves<Row>;
}

/** For a row whose turn in `saves` has come. */
export async function validateAndSave<Row extends object>(
  { field, row, id, onSave, saves }: EditedCell<Row>,
  value: unknown,
  { model, context }: SchemaTableScope,
): Promise<string[] | undefined> {
  const path = field.leaf?.path ?? [field.key];
  const next = withComputed(model.root, withValue(row, path, value), context.timezone);
  const options = { ...context, messages: { validation: context.messages } };

  function explain({ name = "", message }: { name?: string; message: string }): string {
    const other = leafNamed(model.root, name);
    if (!other || startsWith(other.path, path)) return message;
    return `${labelLeaves([other], context.translate).join("")}: ${message}`;
  }

  // What was already wrong with the row's other fields can't be mended from this cell.
  const { errors: known } = await validateForUser(model, row, options);
  const isCaused = (error: FieldErrorWithRule): boolean =>
    error.rule === "thrown" ||
    startsWith(error.path, path) ||
    !known.some(({ name, message }) => name === error.name && message === error.message);
  const errors = (await validateForUser(model, next, options)).errors.filter(isCaused);
  if (errors.length > 0) return errors.map(explain);

  const result = await onSave({ row, id, columnKey: field.key, value, next });
  if (result && result.ok === false) return result.errors.map(explain);
  saves.remember(id, { path, before: valueAt(row, path), value });
  return undefined;
}

/** Validates an edit and hands it on. It gives the errors, or undefined once saved. */
export function saveCell<Row extends object>(
  cell: EditedCell<Row>,
  value: unknown,
  scope: SchemaTableScope,
): Promise<string[] | undefined> {
  return cell.saves.run(cell.id, cell.row, (row) =>
    validateAndSave({ ...cell, row }, value, scope),
  );
}
