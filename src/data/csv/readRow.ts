import { validateForUser } from "../../schema/validation/validateForUser.js";
import { getOwn, isPlainObject, setOwn } from "../../base/objects.js";
import { startsWith, valueAt, type Path } from "../../base/path.js";
import { withValue } from "../../base/withValue.js";
import type { FieldErrorWithRule, Model } from "../../schema/model/model.js";
import { labelLeaves, leafNamed, type Leaf } from "../records/leaves.js";
import { fromLooseJson } from "../records/looseJson.js";
import { withComputed } from "../records/withComputed.js";
import { readCell } from "./cells/readCell.js";
import type { CellReading, ColumnContext } from "./cells/readScalar.js";
import { extentOf, type FileRecord } from "./file/records.js";
import type { CsvContext, CsvOptionName } from "./options.js";

/** Why a cell, a row or a whole file was refused. */
export interface CsvRowError {
  /** As a spreadsheet numbers it, so the header is usually 1. It is 0 for the file as a whole. */
  row: number;
  /** The column's heading in the file, or empty for the row as a whole. */
  column: string;
  /** The field, such as `address.city`. */
  name: string;
  /** What is wrong, in words for the user. */
  message: string;
  /** The option that would settle it. */
  option?: CsvOptionName;
}

export interface MatchedColumn {
  position: number;
  header: string;
  leaf: Leaf;
  context: ColumnContext;
  /** For a workbook's numbers, whose text has a point whatever the rest of the column has. */
  numberContext: ColumnContext;
}

export interface RowPlan {
  model: Model;
  context: CsvContext;
  columns: readonly MatchedColumn[];
  width: number;
  /** The fields that the file has no column for, but that have a default. */
  defaults: readonly Leaf[];
  hasComputed: boolean;
  /** Whether an error of the schema is passed over. */
  defers?: ((error: FieldErrorWithRule) => boolean) | undefined;
}

type Row = Record<string, unknown>;

function put(row: Row, path: Path, value: unknown): void {
  let holder = row;
  for (let depth = 0; depth < path.length - 1; depth++) {
    const key = String(path[depth]);
    const held = getOwn(holder, key);
    const inner = isPlainObject(held) ? held : {};
    setOwn(holder, key, inner);
    holder = inner;
  }
  setOwn(holder, String(path.at(-1)), value);
}

/** An empty cell is null where the schema allows it, and is otherwise left out, as in a form. */
function putEmpty(row: Row, { path, fields }: Leaf): void {
  for (const [depth, { node, required }] of fields.entries()) {
    const here = path.slice(0, depth + 1);
    const held = valueAt(row, here);
    if (isPlainObject(held)) continue;
    if (held !== undefined) return;
    if (node.nullable) return put(row, here, null);
    if (!required || depth === fields.length - 1) return;
    put(row, here, {});
  }
}

function holdsText({ node }: Leaf): boolean {
  if (node.kind !== "scalar") return node.kind === "union";
  const isTextual = node.valueType === "any" || node.definition.order === "text";
  return isTextual && !node.multiple && !node.options;
}

/** Branches of a union may give one key different options, so there the validator has the last word. */
function readLeaf(
  { cells, types }: FileRecord,
  { position, leaf, context, numberContext }: MatchedColumn,
  { model }: RowPlan,
): CellReading | undefined {
  const text = cells[position] ?? "";
  const type = types?.[position];
  if (type === "error") return { ok: false, message: context.texts.formulaFailed(text) };
  if (type === "unsaved") return { ok: false, message: context.texts.formulaUnsaved };
  if (text === "") return undefined;
  const reading = readCell(text, leaf.node, type === "number" ? numberContext : context);
  if (reading.ok || leaf.node.kind !== "scalar" || !leaf.node.options) return reading;
  const holders = [model.root, ...leaf.fields.map(({ node }) => node)];
  const isInUnion = holders.some(({ kind }) => kind === "union");
  return isInUnion ? { ok: true, value: fromLooseJson(text) } : reading;
}

function findShapeError(record: FileRecord, plan: RowPlan): string | undefined {
  const { texts } = plan.context;
  if (record.hasBrokenQuotes) return texts.brokenQuotes;
  if (record.otherHeader) return texts.underOtherHeader(record.otherHeader);
  const width = extentOf(record);
  if (width <= plan.width) return undefined;
  return record.types ? texts.cellOutsideTable : texts.extraCells(width, plan.width);
}

function describe(
  finding: FieldErrorWithRule,
  row: number,
  { columns, model, context }: RowPlan,
): CsvRowError {
  const { name, path, rule, message } = finding;
  const column =
    columns.find(({ leaf }) => startsWith(path, leaf.path)) ??
    columns.find(({ leaf }) => path.length > 0 && startsWith(leaf.path, path));
  if (column) return { row, column: column.header, name, message };

  const leaf = leafNamed(model.root, name);
  const [label = ""] = leaf ? labelLeaves([leaf], context.translate) : [];
  if (rule !== "required" || !leaf) return { row, column: label, name, message };
  return {
    row,
    column: label,
    name,
    message: context.texts.missingColumn(label),
    option: "columns",
  };
}

function complete(row: Row, empties: readonly Leaf[], plan: RowPlan): Row {
  for (const leaf of empties) putEmpty(row, leaf);
  for (const { path, node } of plan.defaults) {
    // A default alone does not bring an optional object into being.
    if (isPlainObject(valueAt(row, path.slice(0, -1))))
      put(row, path, structuredClone(node.default));
  }
  if (!plan.hasComputed) return row;
  const isGiven = (path: Path): boolean => (valueAt(row, path) ?? undefined) !== undefined;
  return withComputed(plan.model.root, row, plan.context.timezone, isGiven);
}

/** A record as a valid row, or all that is wrong with it. */
export async function readRow(
  record: FileRecord,
  plan: RowPlan,
): Promise<{ row: Row; errors: CsvRowError[] }> {
  const shapeError = findShapeError(record, plan);
  if (shapeError)
    return { row: {}, errors: [{ row: record.row, column: "", name: "", message: shapeError }] };

  let row: Row = {};
  const errors: CsvRowError[] = [];
  const unread: Leaf[] = [];
  const empties: Leaf[] = [];
  const emptyTexts: Leaf[] = [];
  for (const column of plan.columns) {
    const { position, header, leaf } = column;
    const reading = readLeaf(record, column, plan);
    if (reading && !reading.ok) {
      const { message, option } = reading;
      errors.push({
        row: record.row,
        column: header,
        name: leaf.name,
        message,
        ...(option && { option }),
      });
      unread.push(leaf);
    } else if (reading?.value !== undefined) {
      put(row, leaf.path, reading.value);
    } else if (record.emptyTexts?.includes(position) && holdsText(leaf)) {
      put(row, leaf.path, "");
      emptyTexts.push(leaf);
    } else {
      empties.push(leaf);
    }
  }

  row = complete(row, empties, plan);
  const validateInFull = async (): Promise<FieldErrorWithRule[]> =>
    (await validateForUser(plan.model, row, plan.context.options)).errors;
  let findings = await validateInFull();

  // Some programs quote every cell. Where empty text is refused, it meant no value.
  const refusedTexts = emptyTexts.filter(({ path }) =>
    findings.some((one) => one.path[0] === path[0]),
  );
  if (refusedTexts.length > 0) {
    for (const { path } of refusedTexts) row = withValue(row, path, undefined);
    row = complete(row, refusedTexts, plan);
    findings = await validateInFull();
  }
  // A schema may list null among a field's types, and yet refuse it by another rule.
  const refusedNulls = findings.filter(({ path }) => valueAt(row, path) === null);
  if (refusedNulls.length > 0) {
    for (const { path } of refusedNulls) row = withValue(row, path, undefined);
    findings = await validateInFull();
  }

  if (plan.defers) findings = findings.filter((finding) => !plan.defers?.(finding));
  const isNew = ({ path }: FieldErrorWithRule): boolean =>
    !unread.some((leaf) => startsWith(path, leaf.path) || startsWith(leaf.path, path));
  return {
    row,
    errors: [...errors, ...findings.filter(isNew).map((one) => describe(one, record.row, plan))],
  };
}
