import { plainColumn } from "../../../data/engine/column.js";
import { fieldColumn, type FieldColumn } from "../../../data/engine/fieldColumn.js";
import { plainText } from "../../../data/engine/sortKey.js";
import { labelLeaves, leafNamed, leavesOf, type Leaf } from "../../../data/records/leaves.js";
import type { Diagnostic } from "../../../schema/model/model.js";
import type { Node, ScalarNode } from "../../../schema/model/node.js";
import type { ColumnConfig } from "../../../schema/sources/config/format.js";
import { didYouMean } from "../../../schema/suggest.js";
import type { TypeContext } from "../../../schema/types/TypeDefinition.js";

/** A column of a `SchemaTable`, before anything is drawn. */
export interface TableField extends ColumnConfig, FieldColumn {
  label: string;
  /** Undefined for a column that the schema does not know. */
  leaf?: Leaf;
  scalar?: ScalarNode;
  context: TypeContext;
}

type Wanted = readonly (string | ColumnConfig)[];

function isScalar(node: Node): boolean {
  if (node.kind !== "union") return node.kind === "scalar";
  return node.branches.every((branch) => branch.node.kind === "scalar");
}

function toConfigs(wanted: Wanted): ColumnConfig[] {
  return wanted.map((column) => (typeof column === "string" ? { key: column } : column));
}

/** `ownKeys` may be columns without being fields: the identifier, and those that `cells` draws. */
export function checkColumns(root: Node, wanted: Wanted, ownKeys: readonly string[]): Diagnostic[] {
  const keys = toConfigs(wanted).map(({ key }) => key);
  return keys.flatMap((key, index) => {
    const path = `columns[${index}]`;
    if (keys.indexOf(key) < index) return { path, message: `"${key}" is listed twice.` };
    if (ownKeys.includes(key) || leafNamed(root, key)) return [];
    const known = leavesOf(root).map(({ name }) => name);
    return { path, message: `"${key}" is not a field or a key of cells.${didYouMean(key, known)}` };
  });
}

function toField(
  config: ColumnConfig,
  leaf: Leaf | undefined,
  usualLabel: string | undefined,
  context: TypeContext,
): TableField {
  const { key } = config;
  const label = config.label === undefined ? (usualLabel ?? key) : context.translate(config.label);
  if (!leaf)
    return { ...config, ...plainColumn(key), format: (value) => plainText(value), label, context };
  const scalar = leaf.node.kind === "scalar" ? leaf.node : undefined;
  return { ...config, ...fieldColumn(leaf, context), label, leaf, scalar, context };
}

/** Any key, column or not. One that the schema does not know goes by its values' own types. */
export function fieldNamed(root: Node, key: string, context: TypeContext): TableField {
  const leaf = leafNamed(root, key);
  return toField({ key }, leaf, leaf && labelLeaves([leaf], context.translate)[0], context);
}

/** A secret is left out even when it is asked for. */
export function fieldsToShow(
  root: Node,
  wanted: Wanted | undefined,
  idKey: string | undefined,
  context: TypeContext,
): TableField[] {
  const picked: { config: ColumnConfig; leaf?: Leaf }[] = wanted
    ? toConfigs(wanted).map((config) => ({ config, leaf: leafNamed(root, config.key) }))
    : leavesOf(root)
        .filter(({ node }) => isScalar(node))
        .map((leaf) => ({ config: { key: leaf.name }, leaf }));
  const shown = picked.filter(({ leaf }) => !leaf?.isSecret);
  const leaves = shown.flatMap(({ leaf }) => leaf ?? []);
  const labels = labelLeaves(leaves, context.translate);

  return shown.map(({ config, leaf }) => {
    const field = toField(config, leaf, leaf && labels[leaves.indexOf(leaf)], context);
    // An id is a name, so its thousands are not marked.
    const isNumericId = config.key === idKey && field.scalar?.valueType === "number";
    return isNumericId ? { ...field, format: (value) => plainText(value) } : field;
  });
}
