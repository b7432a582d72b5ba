import { startsWith, type Path } from "../../base/path.js";
import { compile } from "../../schema/compile.js";
import type { Model, SchemaSource } from "../../schema/model/model.js";
import type { Node } from "../../schema/model/node.js";
import { didYouMean } from "../../schema/suggest.js";
import { leafNamed, type Leaf } from "../records/leaves.js";
import { findConventions } from "./cells/conventions.js";
import type { ColumnContext } from "./cells/readScalar.js";
import { CsvError } from "./CsvError.js";
import { contentOf } from "./file/bytes.js";
import { distinctHeaders } from "./file/distinctHeaders.js";
import type { OpenTable, Table } from "./file/Table.js";
import type { FileFormat } from "./format.js";
import { HeaderMatcher } from "./matchHeaders.js";
import { csvContext, type CsvContext, type CsvSource, type FromCsvOptions } from "./options.js";
import type { Pacer } from "./Pacer.js";
import type { RowPlan } from "./readRow.js";

/** All that is decided about a file before its rows are read. */
export interface ImportPlan {
  table: Table;
  format: FileFormat;
  rows: RowPlan;
  /** The headings of the columns that go to no field. */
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
  table: Table,
  leaves: readonly (Leaf | undefined)[],
  matcher: HeaderMatcher,
  context: CsvContext,
  pacer: Pacer,
): Promise<Pick<ImportPlan, "rows" | "format">> {
  const nodes = leaves.map((leaf) => leaf?.node);
  const scalars = nodes.map((node) => (node?.kind === "list" ? node.item : node));
  for (const node of scalars) {
    if (node?.kind === "scalar") await node.definition.loader?.load();
  }
  const conventions = await findConventions(table, nodes, context, pacer);
  const names = distinctHeaders(table.headers);
  const columns = table.headers.flatMap((header, position) => {
    const leaf = leaves[position];
    if (!leaf) return [];
    const { delimiter = "," } = table.format;
    const own = { ...context, delimiter, conventions: conventions.columns[position] ?? {} };
    const numberContext: ColumnContext = { ...own, options: { ...own.options, decimal: "." } };
    return {
      position,
      header: header || (names[position] ?? ""),
      leaf,
      context: own,
      numberContext,
    };
  });
  if (columns.length === 0) {
    throw new CsvError(context.texts.noHeaderMatches(matcher.labels.slice(0, 5)), "columns");
  }
  const hasColumn = (path: Path): boolean =>
    columns.some(({ leaf }) => startsWith(path, leaf.path));
  const rows: RowPlan = {
    model,
    context,
    columns,
    width: table.headers.length,
    defaults: matcher.leaves.filter(({ path, node }) => !hasColumn(path) && hasPlainDefault(node)),
    hasComputed: matcher.leaves.some(({ node }) => node.kind === "list" || node.hints.computed),
  };
  return { rows, format: { ...table.format, ...conventions.shared } };
}

/** A date's default may be a word such as "today", which is for a form to fill in. */
function hasPlainDefault(node: Node): boolean {
  if (node.default === undefined || node.hints.visibleWhen !== undefined) return false;
  return node.kind !== "scalar" || node.default !== node.definition.presentWord;
}

export async function planImport(
  open: OpenTable,
  schema: SchemaSource,
  source: CsvSource,
  options: FromCsvOptions,
  pacer: Pacer,
): Promise<ImportPlan> {
  const model = compile(schema, { fieldTypes: options.fieldTypes });
  const context = csvContext(options);
  const matcher = new HeaderMatcher(model.root, context.translate);
  pacer.begin(0.25);
  const content = await contentOf(source, context);
  const table = await open(content, context, pacer, { countMatches: matcher.count });
  const leaves = options.columns
    ? chosenLeaves(model.root, options.columns, matcher, context)
    : matcher.match(table.headers);
  pacer.begin(0.1);
  const planned = await planRows(model, table, leaves, matcher, context, pacer);
  return { ...planned, table, ignored: table.headers.filter((_, position) => !leaves[position]) };
}
