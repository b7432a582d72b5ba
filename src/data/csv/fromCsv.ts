import { startsWith, type Path } from "../../base/path.js";
import { compile } from "../../schema/compile.js";
import type { Model, SchemaSource } from "../../schema/model/model.js";
import type { Node } from "../../schema/model/node.js";
import { didYouMean } from "../../schema/suggest.js";
import { leafNamed, type Leaf } from "../records/leaves.js";
import { findConventions } from "./cells/conventions.js";
import { CsvError } from "./CsvError.js";
import { openCsv, type CsvFile } from "./file/openCsv.js";
import { HeaderMatcher } from "./matchHeaders.js";
import { csvContext, type CsvContext, type CsvReadOptions, type CsvSource } from "./options.js";
import { Pacer } from "./Pacer.js";
import { readRow, type CsvRowError, type RowPlan } from "./readRow.js";

export interface FromCsvOptions extends CsvReadOptions {
  /** The field of each column, by position, with null to skip one. @default matched by heading */
  columns?: readonly (string | null)[];
}

export interface CsvImport {
  /** The rows that are valid. */
  rows: Record<string, unknown>[];
  /** Where in the file each of `rows` stands. */
  rowNumbers: number[];
  errors: CsvRowError[];
  /** The rows that have errors, as they were written. */
  rejected: { row: number; cells: string[] }[];
  headers: string[];
  /** The headings of the columns that went to no field. */
  ignored: string[];
}

function chosenLeaves(
  root: Node,
  names: readonly (string | null)[],
  matcher: HeaderMatcher,
  context: CsvContext,
): (Leaf | undefined)[] {
  return names.map((name, position) => {
    if (name === null) return undefined;
    const leaf = leafNamed(root, name);
    if (!leaf || leaf.path.some((key) => typeof key === "number")) {
      const known = matcher.leaves.map((one) => one.name);
      throw new Error(`columns[${position}]: "${name}" is not a field.${didYouMean(name, known)}`);
    }
    if (names.indexOf(name) === position) return leaf;
    const label = matcher.labels[matcher.leaves.findIndex((one) => one.name === leaf.name)];
    throw new CsvError(context.texts.fieldMatchedTwice(label ?? name), "columns");
  });
}

async function planRows(
  model: Model,
  file: CsvFile,
  leaves: readonly (Leaf | undefined)[],
  matcher: HeaderMatcher,
  context: CsvContext,
  pacer: Pacer,
): Promise<RowPlan> {
  const nodes = leaves.map((leaf) => leaf?.node);
  const scalars = nodes.map((node) => (node?.kind === "list" ? node.item : node));
  for (const node of scalars) {
    if (node?.kind === "scalar") await node.definition.loader?.load();
  }
  const conventions = await findConventions(file, nodes, context, pacer);
  const columns = file.headers.flatMap((header, position) => {
    const leaf = leaves[position];
    const own = { ...context, delimiter: file.delimiter, conventions: conventions[position] ?? {} };
    return leaf ? { position, header, leaf, context: own } : [];
  });
  if (columns.length === 0) {
    throw new CsvError(context.texts.noHeaderMatches(matcher.labels.slice(0, 5)), "columns");
  }
  const hasColumn = (path: Path): boolean =>
    columns.some(({ leaf }) => startsWith(path, leaf.path));
  return {
    model,
    context,
    columns,
    width: file.headers.length,
    defaults: matcher.leaves.filter(({ path, node }) => !hasColumn(path) && hasPlainDefault(node)),
    hasComputed: matcher.leaves.some(({ node }) => node.kind === "list" || node.hints.computed),
  };
}

/** A date's default may be a word such as "today", which is for a form to fill in. */
function hasPlainDefault(node: Node): boolean {
  if (node.default === undefined || node.hints.visibleWhen !== undefined) return false;
  return node.kind !== "scalar" || node.default !== node.definition.presentWord;
}

async function importRows(
  model: Model,
  source: CsvSource,
  options: FromCsvOptions,
): Promise<CsvImport> {
  const context = csvContext(options);
  const pacer = new Pacer(options);
  const matcher = new HeaderMatcher(model.root, context.translate);
  pacer.begin(0.1);
  const file = await openCsv(source, context, pacer, { countMatches: matcher.count });
  const { headers, records } = file;
  const leaves = options.columns
    ? chosenLeaves(model.root, options.columns, matcher, context)
    : matcher.match(headers);
  pacer.begin(0.05);
  const plan = await planRows(model, file, leaves, matcher, context, pacer);

  const ignored = headers.filter((_, position) => !leaves[position]);
  const result: CsvImport = {
    rows: [],
    rowNumbers: [],
    errors: [],
    rejected: [],
    headers,
    ignored,
  };
  pacer.begin(0.85);
  for (const [index, record] of records.entries()) {
    const { row, errors } = await readRow(record, plan);
    if (errors.length === 0) {
      result.rows.push(row);
      result.rowNumbers.push(record.row);
    } else {
      result.errors.push(...errors);
      result.rejected.push({ row: record.row, cells: record.cells });
    }
    if (pacer.isDue) await pacer.rest(index / records.length);
  }
  pacer.finish();
  return result;
}

/**
 * Reads a CSV file as rows that are typed and validated by a schema. A file that can't be read at
 * all gives one error, whose row is 0.
 */
export async function fromCsv(
  schema: SchemaSource,
  source: CsvSource,
  options: FromCsvOptions = {},
): Promise<CsvImport> {
  try {
    return await importRows(compile(schema, { fieldTypes: options.fieldTypes }), source, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const { message, option } = error;
    const errors = [{ row: 0, column: "", name: "", message, ...(option && { option }) }];
    return { rows: [], rowNumbers: [], errors, rejected: [], headers: [], ignored: [] };
  }
}
