import { isEqual } from "../../../base/equality.js";
import {
  groupColumn,
  groupedKey,
  holdsDates,
  type GroupColumn,
} from "../../../data/engine/groupColumn.js";
import type { GroupBy } from "../../../data/query.js";
import type { TableMessages } from "../../../i18n/en/table.js";
import type { Node } from "../../../schema/model/node.js";
import type { TypeContext } from "../../../schema/types/TypeDefinition.js";
import { fieldNamed, type TableField } from "../schema/fieldsToShow.js";

/** One entry of `groupBy`, with the field that it names. */
export interface Level extends GroupColumn {
  groupBy: GroupBy;
  field: TableField;
}

export interface LevelScope {
  fields: readonly TableField[];
  root: Node;
  context: TypeContext;
  isServer: boolean;
}

/** A server is asked for a group's rows by a filter, and none says "exactly this list". */
export function canGroup({ leaf, scalar }: TableField, isServer: boolean): boolean {
  if (!leaf || leaf.isSecret || !scalar || scalar.definition.holds === "file") return false;
  return !isServer || !scalar.multiple;
}

/** The ways to group by a field. */
export function choicesOf({ key, scalar }: TableField): GroupBy[] {
  if (!holdsDates(scalar)) return [key];
  return (["day", "month", "year"] as const).map((unit) => ({ columnKey: key, unit }));
}

export function toLevel(groupBy: GroupBy, { fields, root, context }: LevelScope): Level {
  const key = groupedKey(groupBy);
  const field = fields.find((one) => one.key === key) ?? fieldNamed(root, key, context);
  return { ...groupColumn(groupBy, root, context), groupBy, field };
}

export function isSameLevel(a: Level, b: Level): boolean {
  return isEqual([a.columnKey, a.unit], [b.columnKey, b.unit]);
}

/** Anyone can edit a URL, so entries that make no sense are left out. */
export function toLevels(groupBy: readonly GroupBy[], scope: LevelScope): Level[] {
  return groupBy
    .map((entry) => toLevel(entry, scope))
    .filter(
      ({ field, unit }) => canGroup(field, scope.isServer) && (!unit || holdsDates(field.scalar)),
    )
    .filter((level, index, all) => all.findIndex((other) => isSameLevel(level, other)) === index);
}

export function levelName({ field, unit }: Level, messages: TableMessages): string {
  return unit ? `${field.label} (${messages[unit]})` : field.label;
}
