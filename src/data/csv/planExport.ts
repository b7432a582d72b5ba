import { isList } from "../../base/objects.js";
import { pathToName, valueAt } from "../../base/path.js";
import { compile } from "../../schema/compile.js";
import { fieldAt, fieldsOf } from "../../schema/model/fields.js";
import type { FieldTypeOptions, SchemaSource, ValidateOptions } from "../../schema/model/model.js";
import type { Node } from "../../schema/model/node.js";
import type { QueryColumn } from "../engine/column.js";
import { sortSteps } from "../engine/compareRows.js";
import { filterRows } from "../engine/filterRows.js";
import { finishInSlices } from "../engine/Job.js";
import { readRows, sortRows } from "../engine/rowList.js";
import { schemaColumn } from "../engine/schemaColumn.js";
import { isPause, type Work } from "../engine/work.js";
import type { Query } from "../query.js";
import { labelLeaves, leafNamed, leavesOf, type Leaf } from "../records/leaves.js";
import { isTooDeep, mostLevels } from "./cells/depth.js";
import type { ColumnContext } from "./cells/readScalar.js";
import { CsvError } from "./CsvError.js";
import { HeaderMatcher } from "./matchHeaders.js";
import { csvContext, type CsvReadOptions } from "./options.js";

export interface ExportOptions extends ValidateOptions, FieldTypeOptions {
  /** Column keys, in order. Secrets are left out even so. @default every field */
  columns?: readonly string[];
  /** Only the rows that match it are written, in its order and whatever its page. */
  query?: Query;
  /** What the first row holds. @default "labels" */
  headers?: "labels" | "names";
}

export type PaceOptions = Pick<CsvReadOptions, "signal" | "onProgress">;

export interface ExportColumn {
  heading: string;
  node: Node | undefined;
  read: (row: object) => unknown;
}

/** What a file of any format will hold. */
export interface ExportPlan {
  columns: ExportColumn[];
  rows: object[];
  context: ColumnContext;
}

/** False if some value would be lost in the object's columns: a union's text, or a map's entry. */
function fitsColumns({ node, path }: Leaf, rows: readonly object[]): boolean {
  const keys = new Set(fieldsOf(node).map(({ key }) => key));
  const hasColumn = (key: string): boolean => keys.has(key) || !fieldAt(node, [key]);
  return rows.every((row) => {
    const value = valueAt(row, path) ?? {};
    return typeof value === "object" && !isList(value) && Object.keys(value).every(hasColumn);
  });
}

/** Every field, and those that only a condition or a map declares, if a row has them. */
function* usualKeys(root: Node, rows: readonly object[]): Work<string[]> {
  const seen = new Set<string>();
  for (const [index, row] of rows.entries()) {
    for (const key of Object.keys(row)) seen.add(key);
    if (isPause(index)) yield;
  }
  for (const { key } of fieldsOf(root)) seen.delete(key);
  const others = [...seen].filter((key) => fieldAt(root, [key]) !== undefined);
  const leaves = leavesOf(root, (object) => fitsColumns(object, rows));
  return [...leaves.map(({ name }) => name), ...others.map((key) => pathToName([key]))];
}

function labelsOf(root: Node, keys: readonly string[], context: ColumnContext): string[] {
  const matcher = new HeaderMatcher(root, context.translate);
  return keys.map((key) => {
    const leaf = leafNamed(root, key);
    if (!leaf) return key;
    const at = matcher.leaves.findIndex(({ name }) => name === leaf.name);
    const label = matcher.labels[at] ?? labelLeaves([leaf], context.translate).join("");
    // A label that would not lead back to its field gives way to the name.
    if (matcher.match([label])[0]?.name === leaf.name) return label;
    return leaf.path.length === 1 && at === -1 ? leaf.path.join("") : leaf.name;
  });
}

type PlanOptions = ExportOptions & Pick<CsvReadOptions, "delimiter" | "decimal">;

export function* planExport(
  schema: SchemaSource,
  rows: readonly object[],
  options: PlanOptions,
): Work<ExportPlan> {
  const { root } = compile(schema, { fieldTypes: options.fieldTypes });
  const { delimiter = ",", query = {} } = options;
  const context: ColumnContext = { ...csvContext(options), delimiter, conventions: {} };
  const keys = (options.columns ?? (yield* usualKeys(root, rows))).filter(
    (key) => !leafNamed(root, key)?.isSecret,
  );
  const column = (key: string): QueryColumn => schemaColumn(root, key, context);

  const matches = yield* filterRows(rows, query, { column, searched: keys.map(column) });
  const list = yield* sortRows(rows, matches, sortSteps(query.sort, column), context.locale);
  const headings = options.headers === "names" ? keys : labelsOf(root, keys, context);
  const columns = keys.map((key, position): ExportColumn => {
    const heading = headings[position] ?? key;
    const { read } = column(key);
    function readChecked(row: object): unknown {
      const value = read(row);
      if (!isTooDeep(value)) return value;
      throw new CsvError(context.texts.unwritable(heading, context.texts.tooDeep(mostLevels)));
    }
    return { heading, node: leafNamed(root, key)?.node, read: readChecked };
  });
  return { columns, rows: yield* readRows(list, 0, list.length), context };
}

/** `planExport` without holding up the page. Rows that the app adds or removes meanwhile don't count. */
export function planExportInSlices(
  schema: SchemaSource,
  rows: readonly object[],
  options: PlanOptions & PaceOptions,
): Promise<ExportPlan> {
  return finishInSlices(planExport(schema, [...rows], options), rows.length, options.signal);
}
